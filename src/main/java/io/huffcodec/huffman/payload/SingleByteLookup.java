package io.huffcodec.huffman.payload;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.Bits;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;

/**
 * Maps the next bits of one stream, as many as the longest codeword has, to the byte that they
 * start with. It is quick to build, for a code that serves few bytes.
 */
public final class SingleByteLookup {
  /** Five such codewords fit one refill: a round of four, and the first of the next. */
  static final int MAX_BITS = 11;

  /**
   * By string: the length of its first codeword. From twice the count of strings on: that
   * codeword's byte. After each part there is room for a last store.
   */
  private byte[] entries = Empty.BYTES;

  private int bits;
  private int symbolsAt;

  /** Returns a bound on the memory that it holds after such a {@link #start}. */
  int bytesToStart(int height) {
    return Math.max(bytesFor(height), entries.length);
  }

  private static int symbolsAt(int height) {
    return 2 * Math.max(1 << height, Bytes.SLACK);
  }

  private static int bytesFor(int height) {
    return symbolsAt(height) + (1 << height) + Bytes.SLACK;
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
    symbolsAt = symbolsAt(height);
    if (entries.length < bytesFor(height)) {
      // Dropped first, so that old and new are not held together.
      entries = Empty.BYTES;
      entries = new byte[bytesFor(height)];
    }
  }

  /** Puts a leaf at the place that the last call returned, or 0 for the first. */
  public int put(int place, int symbol, int length) {
    int end = place + (1 << (bits - length));
    int at = place;
    // What a store puts past the end, the next leaf writes over.
    do {
      Bytes.putLong(entries, at, Bytes.eightOf(length));
      Bytes.putLong(entries, symbolsAt + at, Bytes.eightOf(symbol));
      at += Long.BYTES;
    } while (Bits.isBelow(at, end));
    return end;
  }

  /** Fills {@code out} from {@code start} to {@code end}. */
  public void decode(BitReader in, byte[] out, int start, int end) throws HuffCorruptException {
    int i = end - (end - start) % 4;
    in.skipBits(decodeFours(entries, symbolsAt, -bits, in, out, start, i));
    long peeked = in.peek();
    int used = 0;
    for (; i != end; i++) {
      int string = (int) (peeked >>> -bits);
      int length = entries[string] & 0xFF;
      peeked <<= length;
      used += length;
      out[i] = entries[symbolsAt | string];
    }
    in.skipBits(used);
  }

  /**
   * Returns the bits used, which may pass the limit. Each look-up waits for the one before, so all
   * else is kept off that path. {@code peeked} is refilled while a look-up is under way, and a sum
   * in place of the OR would have both indexes wait to be widened.
   *
   * <p>Two rounds make it too long to inline. In a caller it would lose registers, and up to a
   * third of its speed.
   */
  private static int decodeFours(
      byte[] entries, int symbolsAt, int shift, BitReader in, byte[] out, int start, int end) {
    long peeked = in.peek();
    int next = in.position() + 7;
    int held = 56 - (in.bitPosition() & 7);
    for (int i = start; i != end; i += 4) {
      int string = (int) (peeked >>> shift);
      int length = entries[string] & 0xFF;
      peeked |= in.wordAt(next) >>> held;
      next += (63 - held) >>> 3;
      held |= 56;
      peeked <<= length;
      held -= length;
      out[i] = entries[symbolsAt | string];
      string = (int) (peeked >>> shift);
      length = entries[string] & 0xFF;
      peeked <<= length;
      held -= length;
      out[i + 1] = entries[symbolsAt | string];
      string = (int) (peeked >>> shift);
      length = entries[string] & 0xFF;
      peeked <<= length;
      held -= length;
      out[i + 2] = entries[symbolsAt | string];
      string = (int) (peeked >>> shift);
      length = entries[string] & 0xFF;
      peeked <<= length;
      held -= length;
      out[i + 3] = entries[symbolsAt | string];

      i += 4;
      if (i == end) {
        break;
      }
      string = (int) (peeked >>> shift);
      length = entries[string] & 0xFF;
      peeked |= in.wordAt(next) >>> held;
      next += (63 - held) >>> 3;
      held |= 56;
      peeked <<= length;
      held -= length;
      out[i] = entries[symbolsAt | string];
      string = (int) (peeked >>> shift);
      length = entries[string] & 0xFF;
      peeked <<= length;
      held -= length;
      out[i + 1] = entries[symbolsAt | string];
      string = (int) (peeked >>> shift);
      length = entries[string] & 0xFF;
      peeked <<= length;
      held -= length;
      out[i + 2] = entries[symbolsAt | string];
      string = (int) (peeked >>> shift);
      length = entries[string] & 0xFF;
      peeked <<= length;
      held -= length;
      out[i + 3] = entries[symbolsAt | string];
    }
    return Byte.SIZE * next - held - in.bitPosition();
  }
}
