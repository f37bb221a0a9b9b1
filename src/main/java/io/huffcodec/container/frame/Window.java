package io.huffcodec.container.frame;

import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;

/** The history of a group and its latest block, from index 0 of an array. It is reused. */
public final class Window {
  private static final int GROWTH = 4;
  private static final int MIN_CAPACITY = 1024;

  private byte[] array = Empty.BYTES;
  private int length;

  /** Returns the most memory that a window takes, counting the old array while it grows. */
  static long peakBytes(int mostLength) {
    return mostLength + mostLength / GROWTH + 2L * Bytes.SLACK;
  }

  /** Returns the longest window whose {@link #peakBytes} are at most {@code bytes}. */
  static long mostLengthWithin(long bytes) {
    return (bytes - 2L * Bytes.SLACK) * GROWTH / (GROWTH + 1);
  }

  /**
   * Returns the room of a window that holds {@code length} bytes. It grows by steps that end at
   * {@code mostLength}, so that short data takes little and the last step needs little to spare.
   */
  static int capacity(int length, int mostLength) {
    int capacity = mostLength == 0 ? Bytes.capacityFor(length) : mostLength;
    while (capacity / GROWTH > Math.max(length, MIN_CAPACITY)) {
      capacity /= GROWTH;
    }
    return capacity;
  }

  /** Returns the length of a window once it has taken a block, given its length before. */
  public static int lengthAfter(int length, BlockHead head) {
    int kept = !head.linked ? 0 : head.size > head.reach - length ? head.reach / 2 : length;
    return kept + head.size;
  }

  /** Returns an array that has {@link Bytes#SLACK} after the latest block. */
  byte[] array() {
    return array;
  }

  int lengthWith(BlockHead head) {
    return lengthAfter(length, head);
  }

  boolean mustGrowFor(BlockHead head) {
    return lengthWith(head) + Bytes.SLACK > array.length;
  }

  /** Tells whether a block moves or writes over the bytes that are there. */
  boolean isCutBy(BlockHead head) {
    return lengthWith(head) - head.size < length;
  }

  /**
   * Makes room for a block, and returns where it starts.
   *
   * @param mostLength the reach, or less if the window will be refused before it gets that long
   * @param isInUse whether another thread may still read the blocks before it
   */
  int append(BlockHead head, int mostLength, boolean isInUse) {
    int kept = lengthWith(head) - head.size;
    byte[] old = kept > 0 ? array : Empty.BYTES;
    boolean isReplaced = mustGrowFor(head) || (isInUse && kept < length);
    if (isReplaced) {
      // Dropped first, so that old and new are held together only if they must be.
      array = Empty.BYTES;
      array = new byte[capacity(kept + head.size, mostLength) + Bytes.SLACK];
    }
    if (kept > 0 && (isReplaced || kept < length)) {
      System.arraycopy(old, length - kept, array, 0, kept);
    }
    length = kept + head.size;
    return kept;
  }
}
