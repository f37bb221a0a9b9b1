package io.huffcodec.code;

import io.huffcodec.bits.Bits;
import io.huffcodec.bits.Bytes;
import io.huffcodec.bits.Empty;
import java.util.Arrays;

/** The symbols that occur, ranked by count and then by value, rarest first. */
final class SortedCounts {
  private static final int MAX_DIGIT_BITS = 7;

  /** The symbols that occur, in ascending order. */
  char[] symbols = Empty.CHARS;

  /** By rank: the count, with a spare slot after the last. */
  int[] weights = Empty.INTS;

  /** By rank: the index into {@link #symbols}. */
  char[] indexes = Empty.CHARS;

  int size;

  private int[] buckets = Empty.INTS;
  private int[] spareWeights = {};
  private char[] spareIndexes = Empty.CHARS;

  void sort(int[] counts, int alphabetSize) {
    int present = 0;
    for (int symbol = 0; symbol < alphabetSize; symbol++) {
      present += -counts[symbol] >>> 31;
    }
    reserve(present + 1);
    int bitsSeen = 0;
    for (int symbol = 0, next = 0; symbol < alphabetSize; symbol++) {
      int count = counts[symbol];
      symbols[next] = (char) symbol;
      indexes[next] = (char) next;
      weights[next] = count;
      bitsSeen |= count;
      next += -count >>> 31;
    }
    size = present;

    // A radix sort is stable, which breaks ties by symbol, and has no branch to mispredict.
    int keyBits = Bits.width(bitsSeen);
    int passes = (keyBits + MAX_DIGIT_BITS - 1) / MAX_DIGIT_BITS;
    for (int pass = 0; pass < passes; pass++) {
      int digitBits = (keyBits + passes - 1) / passes;
      sortByDigit(pass * digitBits, (1 << digitBits) - 1);
    }
  }

  private void sortByDigit(int shift, int mask) {
    int[] fromWeights = weights;
    char[] fromIndexes = indexes;
    int[] toWeights = spareWeights;
    char[] toIndexes = spareIndexes;
    if (buckets.length <= mask) {
      buckets = new int[mask + 1];
    } else {
      Arrays.fill(buckets, 0, mask + 1, 0);
    }
    for (int i = 0; i < size; i++) {
      buckets[(fromWeights[i] >>> shift) & mask]++;
    }
    for (int digit = 0, start = 0; digit <= mask; digit++) {
      int count = buckets[digit];
      buckets[digit] = start;
      start += count;
    }
    for (int i = 0; i < size; i++) {
      int slot = buckets[(fromWeights[i] >>> shift) & mask]++;
      toWeights[slot] = fromWeights[i];
      toIndexes[slot] = fromIndexes[i];
    }
    weights = toWeights;
    indexes = toIndexes;
    spareWeights = fromWeights;
    spareIndexes = fromIndexes;
  }

  private void reserve(int needed) {
    if (needed > symbols.length) {
      int capacity = Bytes.capacityFor(needed);
      symbols = new char[capacity];
      weights = new int[capacity];
      indexes = new char[capacity];
      spareWeights = new int[capacity];
      spareIndexes = new char[capacity];
    }
  }
}
