package io.huffcodec.block;

import io.huffcodec.alphabet.WordSymbols;
import io.huffcodec.bits.Bytes;
import io.huffcodec.bits.Empty;
import io.huffcodec.code.Entropy;
import io.huffcodec.payload.Histogram;
import io.huffcodec.payload.Layout;
import io.huffcodec.payload.OneStreamEncoder;
import java.util.Arrays;

/** Picks, from cheap estimates, the alphabets that are worth a trial on a block. */
final class AlphabetScout {
  private static final int MAX_PLANES = 16;
  private static final int STRIPES = 4;
  private static final int STRIPE_BYTES = 8192;

  /** On less, a table of 16-bit symbols cannot pay for itself, and counting them is slow. */
  private static final int MIN_PAIR_LENGTH = 4096;

  /** A sparse table of 16-bit symbols takes about this much more for each than a byte table. */
  private static final int EXTRA_BITS_PER_PAIR = 4;

  private final int[] counts = new int[Histogram.SYMBOLS];
  private int[] pairCounts = Empty.INTS;

  /** Returns the record size whose planes look smallest, or 1 if none beats plain bytes. */
  int bestPlaneCount(byte[] data, int start, int end) {
    int best = 1;
    long bestBits = sampledBits(1, data, start, end);
    for (int width = 2; width <= MAX_PLANES; width++) {
      long bits = sampledBits(width, data, start, end);
      if (bits < bestBits) {
        best = width;
        bestBits = bits;
      }
    }
    return best;
  }

  private long sampledBits(int width, byte[] data, int start, int end) {
    int stride = (end - start + STRIPES - 1) / STRIPES;
    long bits = 0;
    for (int plane = 0; plane < width; plane++) {
      Arrays.fill(counts, 0);
      int total = 0;
      for (int from = 0; from < end - start; from += stride) {
        int to = Math.min(from + Math.min(stride, STRIPE_BYTES), end - start);
        for (int i = from + Math.floorMod(plane - from, width); i < to; i += width) {
          counts[data[start + i] & 0xFF]++;
          total++;
        }
      }
      bits += Entropy.codedBits(counts, total, Layout.MAX_FOUR_STREAM_LENGTH);
    }
    return bits;
  }

  /** Tells whether a sample has letters or runs enough for words to average 1.5 bytes. */
  static boolean looksWordy(byte[] data, int start, int end) {
    int stride = (end - start + STRIPES - 1) / STRIPES;
    int bytes = 0;
    int words = 0;
    for (int from = 0; from < end - start; from += stride) {
      int to = Math.min(from + Math.min(stride, STRIPE_BYTES), end - start);
      bytes += to - from;
      words += WordSymbols.countWords(data, start + from, start + to);
    }
    return 2 * bytes >= 3 * words;
  }

  /** Returns the estimated bytes that the block takes as 16-bit symbols. */
  long pairCodedBytes(byte[] data, int start, int end) {
    if (end - start < MIN_PAIR_LENGTH) {
      return Long.MAX_VALUE;
    }
    if (pairCounts.length == 0) {
      pairCounts = new int[1 << Character.SIZE];
    }
    Arrays.fill(pairCounts, 0);
    long distinct = 0;
    for (int i = start; i < end - 1; i += 2) {
      distinct += (pairCounts[Bytes.getChar(data, i)]++ - 1) >>> 31;
    }
    long bits = Entropy.codedBits(pairCounts, (end - start) / 2, OneStreamEncoder.MAX_FAST_LENGTH);
    return (bits + EXTRA_BITS_PER_PAIR * distinct) / 8;
  }
}
