package io.huffcodec.payload;

import io.huffcodec.bits.BitWriter;
import io.huffcodec.bits.Bytes;
import io.huffcodec.bits.Empty;
import io.huffcodec.code.CodeTree;

/** Writes symbols of any alphabet as one stream. Once loaded, it may be shared between threads. */
public final class OneStreamEncoder implements PayloadEncoder {
  /** The longest codeword for which three symbols go in one write, and come back in one load. */
  public static final int MAX_FAST_LENGTH = 19;

  // By symbol: the codeword, above a byte that holds its length.
  private long[] entries = Empty.LONGS;
  private int height;

  @Override
  public void load(CodeTree tree) {
    load(tree, Histogram.SYMBOLS);
  }

  public void load(CodeTree tree, int alphabetSize) {
    if (entries.length < alphabetSize) {
      entries = new long[Bytes.capacityFor(alphabetSize)];
    }
    height = tree.height();
    long start = 0;
    for (int leaf = 0; leaf < tree.size(); leaf++) {
      int depth = tree.depth(leaf);
      entries[tree.label(leaf)] = ((start >>> (CodeTree.MAX_DEPTH - depth)) << 8) | depth;
      start += CodeTree.span(depth);
    }
  }

  /** Appends codewords, with no padding. */
  public void append(char[] symbols, int count, BitWriter out) {
    int i = 0;
    if (height <= MAX_FAST_LENGTH) {
      for (; i < count - 2; i += 3) {
        writeThree(entries[symbols[i]], entries[symbols[i + 1]], entries[symbols[i + 2]], out);
      }
    }
    for (; i < count; i++) {
      writeThree(0, 0, entries[symbols[i]], out);
    }
  }

  @Override
  public PayloadEncoder share() {
    return this;
  }

  @Override
  public void encode(byte[] data, int start, int end, BitWriter out) {
    append(data, start, end, out);
    out.padToByte();
  }

  /** Appends codewords, with no padding. */
  public void append(byte[] data, int start, int end, BitWriter out) {
    int i = start;
    if (height <= MAX_FAST_LENGTH) {
      for (; i < end - 2; i += 3) {
        writeThree(
            entries[data[i] & 0xFF], entries[data[i + 1] & 0xFF], entries[data[i + 2] & 0xFF], out);
      }
    }
    for (; i < end; i++) {
      writeThree(0, 0, entries[data[i] & 0xFF], out);
    }
  }

  // A shift takes only the low six bits of its distance, which are an entry's length.
  private static void writeThree(long first, long second, long third, BitWriter out) {
    long bits = ((((first >>> 8) << second) | (second >>> 8)) << third) | (third >>> 8);
    out.writeBits(bits, (int) (first + second + third) & 0xFF);
  }
}
