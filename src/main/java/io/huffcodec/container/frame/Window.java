package io.huffcodec.container.frame;

import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;

/** The history of a group and its latest block, from index 0 of an array. It is reused. */
public final class Window {
  private static final int GROWTH = 4;
  private static final int MIN_CAPACITY = 1024;

  private byte[] array = Empty.BYTES;
  private int length;

  /** Returns the most that a window takes, with the array that it last grew out of. */
  static long peakBytes(int reach) {
    return reach + reach / GROWTH + 2L * Bytes.SLACK;
  }

  /**
   * Returns how much room a window has while it holds so many bytes. It grows by steps that end at
   * the reach, so that short data takes little and the last step needs little to spare.
   */
  static int capacity(int length, int reach) {
    int capacity = reach == 0 ? Bytes.capacityFor(length) : reach;
    while (capacity / GROWTH > Math.max(length, MIN_CAPACITY)) {
      capacity /= GROWTH;
    }
    return capacity;
  }

  /** Returns an array that has {@link Bytes#SLACK} after the latest block. */
  byte[] array() {
    return array;
  }

  private int historyFor(BlockHead head) {
    return !head.linked ? 0 : head.size > head.reach - length ? head.reach / 2 : length;
  }

  boolean mustGrowFor(BlockHead head) {
    return historyFor(head) + head.size + Bytes.SLACK > array.length;
  }

  /**
   * Makes room for a block, and returns where it starts.
   *
   * @param isInUse whether another thread may still read the blocks before it
   */
  int append(BlockHead head, boolean isInUse) {
    int kept = historyFor(head);
    byte[] old = kept > 0 ? array : Empty.BYTES;
    boolean isReplaced = mustGrowFor(head) || (isInUse && kept < length);
    if (isReplaced) {
      // Dropped first, so that old and new are held together only if they must be.
      array = Empty.BYTES;
      array = new byte[capacity(kept + head.size, head.reach) + Bytes.SLACK];
    }
    if (kept > 0 && (isReplaced || kept < length)) {
      System.arraycopy(old, length - kept, array, 0, kept);
    }
    length = kept + head.size;
    return kept;
  }
}
