package io.huffcodec.huffman.payload;

import io.huffcodec.support.bits.Empty;
import java.util.Arrays;

/** Counts bytes. */
public final class Histogram {
  public static final int SYMBOLS = 256;

  /** Below this length, clearing and adding up the lanes costs more than they gain. */
  private static final int MIN_LANED_LENGTH = 1024;

  // Four tables in turn, so that a run of one byte does not wait on one counter.
  private int[] lanes = Empty.INTS;

  /** Overwrites {@code counts} with the counts of the bytes from {@code start} to {@code end}. */
  public void count(byte[] data, int start, int end, int[] counts) {
    int next = start;
    if (end - start < MIN_LANED_LENGTH) {
      Arrays.fill(counts, 0);
    } else {
      if (lanes.length == 0) {
        lanes = new int[4 * SYMBOLS];
      }
      next = end - (end - start) % 4;
      countInLanes(data, start, next, lanes);
      drainLanes(lanes, counts);
    }
    for (; next < end; next++) {
      counts[data[next] & 0xFF]++;
    }
  }

  private static void countInLanes(byte[] data, int start, int end, int[] lanes) {
    for (int i = start; i < end - 3; i += 4) {
      lanes[data[i] & 0xFF]++;
      lanes[SYMBOLS + (data[i + 1] & 0xFF)]++;
      lanes[2 * SYMBOLS + (data[i + 2] & 0xFF)]++;
      lanes[3 * SYMBOLS + (data[i + 3] & 0xFF)]++;
    }
  }

  private static void drainLanes(int[] lanes, int[] counts) {
    for (int i = 0; i < SYMBOLS; i++) {
      counts[i] = lanes[i] + lanes[SYMBOLS + i] + lanes[2 * SYMBOLS + i] + lanes[3 * SYMBOLS + i];
    }
    Arrays.fill(lanes, 0);
  }
}
