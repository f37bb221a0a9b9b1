package io.huffcodec.huffman.payload;

import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;

/** Writes symbols of any alphabet as one stream. Once loaded, it may be shared between threads. */
public final class OneStreamEncoder implements PayloadEncoder {
  /** The longest codeword for which three symbols go in one write, and come back in one load. */
  public static final int MAX_FAST_LENGTH = 19;

  /** The same for five symbols. */
  private static final int MAX_SHORT_LENGTH = 11;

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
    if (height <= MAX_SHORT_LENGTH) {
      i = end - (end - start) % 5;
      appendFives(entries, data, start, i, out);
    } else if (height <= MAX_FAST_LENGTH) {
      for (; i < end - 2; i += 3) {
        writeThree(
            entries[data[i] & 0xFF], entries[data[i + 1] & 0xFF], entries[data[i + 2] & 0xFF], out);
      }
    }
    for (; i < end; i++) {
      writeThree(0, 0, entries[data[i] & 0xFF], out);
    }
  }

  private static void appendFives(long[] entries, byte[] data, int start, int end, BitWriter out) {
    for (int i = start; i != end; i += 5) {
      long e0 = entries[data[i] & 0xFF];
      long e1 = entries[data[i + 1] & 0xFF];
      long e2 = entries[data[i + 2] & 0xFF];
      long e3 = entries[data[i + 3] & 0xFF];
      long e4 = entries[data[i + 4] & 0xFF];
      long bits = ((((e0 >>> 8) << e1) | (e1 >>> 8)) << e2) | (e2 >>> 8);
      bits = (((bits << e3) | (e3 >>> 8)) << e4) | (e4 >>> 8);
      out.writeBits(bits, (int) (e0 + e1 + e2 + e3 + e4) & 0xFF);
    }
  }

  // A shift takes only the low six bits of its distance, which are an entry's length.
  private static void writeThree(long first, long second, long third, BitWriter out) {
    long bits = ((((first >>> 8) << second) | (second >>> 8)) << third) | (third >>> 8);
    out.writeBits(bits, (int) (first + second + third) & 0xFF);
  }
}
