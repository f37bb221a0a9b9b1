package io.huffcodec.model.sorting;

import io.huffcodec.support.bits.Bytes;

/** The move-to-front list. Its first sixteen bytes are in two longs, lowest first. It is reused. */
final class RecentBytes {
  private static final int NEAR = 2 * Long.BYTES;

  /** The list from {@link #NEAR} on, at its own indexes. */
  private final byte[] far = new byte[257 + Bytes.SLACK];

  private long low;
  private long high;

  /** The list starts as a 0 that stands for no run, and then every value. */
  void reset() {
    for (int index = 0; index <= 256; index++) {
      far[index] = (byte) Math.max(index - 1, 0);
    }
    low = Bytes.getLong(far, 0);
    high = Bytes.getLong(far, Long.BYTES);
  }

  /** Returns the first index above 0 of a byte. */
  int indexOf(int value) {
    long eight = Bytes.eightOf(value);
    long inLow = Bytes.firstZero((low ^ eight) | 1);
    if (inLow != 0) {
      return Long.numberOfTrailingZeros(inLow) >>> 3;
    }
    long inHigh = Bytes.firstZero(high ^ eight);
    return inHigh != 0
        ? Long.BYTES + (Long.numberOfTrailingZeros(inHigh) >>> 3)
        : Bytes.indexOf(far, NEAR, 257, value);
  }

  /** Moves the byte at an index above 0 to the front, and returns it. */
  int moveToFront(int index) {
    if (index >= NEAR) {
      return moveFromFar(index);
    }
    long isHigh = -(index >>> 3);
    int value = (int) (((low & ~isHigh) | (high & isHigh)) >>> (index << 3)) & 0xFF;
    // The bytes above the index stay where they are.
    long kept = -256L << (index << 3);
    high ^= (high ^ ((high << 8) | (low >>> 56))) & ~kept & isHigh;
    low ^= (low ^ ((low << 8) | value)) & (~kept | isHigh);
    return value;
  }

  private int moveFromFar(int index) {
    int value = far[index] & 0xFF;
    System.arraycopy(far, NEAR, far, NEAR + 1, index - NEAR);
    far[NEAR] = (byte) (high >>> 56);
    high = (high << 8) | (low >>> 56);
    low = (low << 8) | value;
    return value;
  }
}
