package io.huffcodec.payload;

import io.huffcodec.bits.BitReader;
import io.huffcodec.bits.Bytes;
import io.huffcodec.bits.Empty;
import io.huffcodec.code.CodeTree;
import io.huffcodec.format.HuffCorruptException;

/**
 * Maps the next bits of one stream, as many as the longest codeword has, to the byte that they
 * start with. It is quick to build, for a code that serves few bytes.
 */
public final class SingleTable {
  /** Five such codewords fit one window. */
  static final int MAX_BITS = 11;

  // For each string: the length of its first codeword, and that codeword's byte. Each has room for
  // a last store, and the symbols are a power of two.
  private byte[] lengths = Empty.BYTES;
  private byte[] symbols = Empty.BYTES;

  private int bits;

  /** Returns a bound on the memory that it holds after such a {@link #start}. */
  int bytesToStart(int height) {
    return 3 * Math.max(symbolsFor(height), symbols.length) / 2 + Bytes.SLACK;
  }

  private static int symbolsFor(int height) {
    return 2 * Math.max(1 << height, Bytes.SLACK);
  }

  void load(CodeTree tree) {
    start(tree.height());
    for (int leaf = 0, at = 0; leaf != tree.size(); leaf++) {
      at = put(at, tree.label(leaf), tree.depth(leaf));
    }
  }

  /** Starts on a code of this height, whose leaves are then {@link #put} from left to right. */
  public void start(int height) {
    bits = height;
    if (symbols.length < symbolsFor(height)) {
      // Dropped first, so that old and new are not held together.
      lengths = Empty.BYTES;
      symbols = Empty.BYTES;
      symbols = new byte[symbolsFor(height)];
      lengths = new byte[symbols.length / 2 + Bytes.SLACK];
    }
  }

  /** Puts a leaf at the place that the last call returned, or 0 for the first. */
  public int put(int place, int symbol, int length) {
    int end = place + (1 << (bits - length));
    int at = place;
    // What a store puts past the end, the next leaf writes over.
    do {
      Bytes.putLong(lengths, at, Bytes.eightOf(length));
      Bytes.putLong(symbols, at, Bytes.eightOf(symbol));
      at = Bytes.nextLong(at);
    } while (at < end);
    return end;
  }

  /** Fills {@code out} from {@code start} to {@code end}. */
  public void decode(BitReader in, byte[] out, int start, int end) throws HuffCorruptException {
    int i = end - (end - start) % 5;
    in.skipBits(decodeFives(lengths, symbols, -bits, in, out, start, i));
    long window = in.peek();
    int used = 0;
    for (; i != end; i++) {
      int string = (int) (window >>> -bits);
      int length = lengths[string] & 0xFF;
      window <<= length;
      used += length;
      out[i] = symbols[string & (symbols.length - 1)];
    }
    in.skipBits(used);
  }

  /**
   * Returns the bits used, which may pass the limit. Each look-up waits for the one before, so all
   * else is kept off that path. Where the window is refilled from does not depend on the round that
   * has just ended; and the mask, which changes no value, spares each look-up a widening of its
   * index.
   */
  private static int decodeFives(
      byte[] lengths, byte[] symbols, int shift, BitReader in, byte[] out, int start, int end) {
    int mask = symbols.length - 1;
    long window = in.peek();
    int next = in.position() + 7;
    int held = 56 - (in.bitPosition() & 7);
    for (int i = start; i != end; i += 5) {
      window |= in.wordAt(next) >>> held;
      next += (63 - held) >>> 3;
      held |= 56;

      int string = (int) (window >>> shift);
      int length = lengths[string] & 0xFF;
      window <<= length;
      held -= length;
      out[i] = symbols[string & mask];

      string = (int) (window >>> shift);
      length = lengths[string] & 0xFF;
      window <<= length;
      held -= length;
      out[i + 1] = symbols[string & mask];

      string = (int) (window >>> shift);
      length = lengths[string] & 0xFF;
      window <<= length;
      held -= length;
      out[i + 2] = symbols[string & mask];

      string = (int) (window >>> shift);
      length = lengths[string] & 0xFF;
      window <<= length;
      held -= length;
      out[i + 3] = symbols[string & mask];

      string = (int) (window >>> shift);
      length = lengths[string] & 0xFF;
      window <<= length;
      held -= length;
      out[i + 4] = symbols[string & mask];
    }
    return Byte.SIZE * next - held - in.bitPosition();
  }
}
