package io.huffcodec.huffman.payload;

import io.huffcodec.support.bits.Empty;
import java.util.Arrays;

/** Counts bytes. */
public final class Histogram {
  public static final int SYMBOLS = 256;

  /** Below this length, clearing and adding up the banks costs more than they gain. */
  private static final int MIN_BANKED_LENGTH = 1024;

  // Four banks of counters in turn, so that a run of one byte does not wait on one counter.
  private int[] banks = Empty.INTS;

  /** Overwrites {@code counts} with the counts of the bytes from {@code start} to {@code end}. */
  public void count(byte[] data, int start, int end, int[] counts) {
    int next = start;
    if (end - start < MIN_BANKED_LENGTH) {
      Arrays.fill(counts, 0);
    } else {
      if (banks.length == 0) {
        banks = new int[4 * SYMBOLS];
      }
      next = end - (end - start) % 4;
      countInBanks(data, start, next, banks);
      drainBanks(banks, counts);
    }
    for (; next < end; next++) {
      counts[data[next] & 0xFF]++;
    }
  }

  private static void countInBanks(byte[] data, int start, int end, int[] banks) {
    for (int i = start; i < end - 3; i += 4) {
      banks[data[i] & 0xFF]++;
      banks[SYMBOLS + (data[i + 1] & 0xFF)]++;
      banks[2 * SYMBOLS + (data[i + 2] & 0xFF)]++;
      banks[3 * SYMBOLS + (data[i + 3] & 0xFF)]++;
    }
  }

  private static void drainBanks(int[] banks, int[] counts) {
    for (int i = 0; i < SYMBOLS; i++) {
      counts[i] = banks[i] + banks[SYMBOLS + i] + banks[2 * SYMBOLS + i] + banks[3 * SYMBOLS + i];
    }
    Arrays.fill(banks, 0);
  }
}
