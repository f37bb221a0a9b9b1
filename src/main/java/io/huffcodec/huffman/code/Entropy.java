package io.huffcodec.huffman.code;

import io.huffcodec.support.bits.Bits;

/** Estimates the size of coded symbols from their counts, without building a code. */
public final class Entropy {
  /** Logarithms are fixed-point, so that every machine makes the same choices. */
  public static final int FRACTION_BITS = 16;

  private static final int LOOKUP_BITS = 10;
  private static final int[] LOG2 = new int[(1 << LOOKUP_BITS) + 1];

  static {
    for (int i = 1; i < LOG2.length; i++) {
      LOG2[i] = (int) Math.round(StrictMath.log(i) / StrictMath.log(2) * (1 << FRACTION_BITS));
    }
  }

  private Entropy() {}

  /**
   * Returns the bits that a Huffman payload and table take for {@code total} counted symbols.
   *
   * @param maxLength the longest codeword; rarer symbols take more than their share of the tree
   */
  public static long codedBits(int[] counts, int total, int maxLength) {
    return estimate(counts, total, maxLength, true);
  }

  /** Returns the same without the table. */
  public static long payloadBits(int[] counts, int total, int maxLength) {
    return estimate(counts, total, maxLength, false);
  }

  /**
   * Returns the payload for a small sample of many more symbols. It adds what fitting a code to the
   * sample itself has gained, which is about a bit for each symbol that occurs.
   */
  public static long sampledBits(int[] counts, int total, int maxLength) {
    int present = 0;
    for (int count : counts) {
      present += -count >>> 31;
    }
    return payloadBits(counts, total, maxLength) + present;
  }

  private static long estimate(int[] counts, int total, int maxLength, boolean withTable) {
    int leastShare = total >>> maxLength;
    long sum = 0;
    int shares = 0;
    int present = 0;
    int largest = 0;
    for (int count : counts) {
      if (count != 0) {
        int share = Math.max(count, leastShare);
        sum += count * log2(share);
        shares += share;
        present++;
        largest = Math.max(largest, count);
      }
    }
    if (present < 2) {
      return 0;
    }
    long tableBits = withTable ? Math.min(5L * present, 240 + 2L * present) : 0;
    if (largest > total / 5 * 2) {
      // No codeword is shorter than a bit; the other symbols share the other half of the tree.
      long others = (total - largest) * log2(shares - largest) - (sum - largest * log2(largest));
      return tableBits + total + (others >> FRACTION_BITS);
    }
    return tableBits + ((total * log2(shares) - sum) >> FRACTION_BITS);
  }

  /**
   * Returns the fixed-point logarithm of a positive value. It interpolates in the look-up for a
   * large value.
   */
  public static long log2(int value) {
    if (value < 1 << LOOKUP_BITS) {
      return LOG2[value];
    }
    int shift = Bits.width(value) - LOOKUP_BITS;
    int top = value >>> shift;
    long between = ((long) (LOG2[top + 1] - LOG2[top]) * (value - (top << shift))) >> shift;
    return ((long) shift << FRACTION_BITS) + LOG2[top] + between;
  }
}
