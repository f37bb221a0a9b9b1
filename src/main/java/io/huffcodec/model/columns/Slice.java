package io.huffcodec.model.columns;

/** A value's place in an array of up to 4 MiB, and its length, in one int. */
public final class Slice {
  private static final int LENGTH_BITS = 10;

  private Slice() {}

  public static int of(int start, int length) {
    return (start << LENGTH_BITS) | length;
  }

  /** Drops the slices that have no byte at a position, and returns how many are left. */
  public static int keepLonger(int[] slices, int count, int position) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      slices[kept] = slices[i];
      kept += length(slices[i]) > position ? 1 : 0;
    }
    return kept;
  }

  public static int start(int slice) {
    return slice >>> LENGTH_BITS;
  }

  public static int length(int slice) {
    return slice & ColumnLimits.MAX_VALUE_BYTES;
  }
}
