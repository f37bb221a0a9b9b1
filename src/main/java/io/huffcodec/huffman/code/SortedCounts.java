package io.huffcodec.huffman.code;

import io.huffcodec.support.bits.Bits;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;
import java.util.Arrays;

/** The symbols that occur, ranked by count and then by value, rarest first. */
final class SortedCounts {
  private static final int MAX_DIGIT_BITS = 7;

  /** Up to here, making room for every symbol is quicker than counting those that occur. */
  private static final int SMALL_ALPHABET = 256;

  /** The symbols that occur, in ascending order. */
  char[] symbols = Empty.CHARS;

  /** By rank: the count, with two spare slots after the last. */
  int[] weights = Empty.INTS;

  /** By rank: the index into {@link #symbols}. */
  char[] indexes = Empty.CHARS;

  int size;

  private int[] buckets = Empty.INTS;
  private int[] spareWeights = {};
  private char[] spareIndexes = Empty.CHARS;

  void sort(int[] counts, int alphabetSize) {
    reserve(
        2 + (alphabetSize <= SMALL_ALPHABET ? alphabetSize : countPresent(counts, alphabetSize)));
    size = listPresent(counts, alphabetSize, symbols);
    int bitsSeen = 0;
    for (int i = 0; i < size; i++) {
      indexes[i] = (char) i;
      weights[i] = counts[symbols[i]];
      bitsSeen |= weights[i];
    }

    // A radix sort is stable, which breaks ties by symbol, and has no branch to mispredict.
    int keyBits = Bits.width(bitsSeen);
    int passes = (keyBits + MAX_DIGIT_BITS - 1) / MAX_DIGIT_BITS;
    for (int pass = 0; pass < passes; pass++) {
      int digitBits = (keyBits + passes - 1) / passes;
      sortByDigit(pass * digitBits, (1 << digitBits) - 1);
    }
  }

  private static int countPresent(int[] counts, int alphabetSize) {
    int present = 0;
    for (int symbol = 0; symbol < alphabetSize; symbol++) {
      present += -counts[symbol] >>> 31;
    }
    return present;
  }

  /** Looks for a count in eight at once, since text leaves most of the bytes unused. */
  private static int listPresent(int[] counts, int alphabetSize, char[] present) {
    int next = 0;
    int symbol = 0;
    for (; symbol <= alphabetSize - 8; symbol += 8) {
      int first = counts[symbol] | counts[symbol + 1] | counts[symbol + 2] | counts[symbol + 3];
      if ((first
              | counts[symbol + 4]
              | counts[symbol + 5]
              | counts[symbol + 6]
              | counts[symbol + 7])
          != 0) {
        for (int i = 0; i < 8; i++) {
          present[next] = (char) (symbol + i);
          next += -counts[symbol + i] >>> 31;
        }
      }
    }
    for (; symbol < alphabetSize; symbol++) {
      present[next] = (char) symbol;
      next += -counts[symbol] >>> 31;
    }
    return next;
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
