package io.huffcodec.model.columns;

/** The spec's limits on a columns segment, which bound its reader's memory and time. */
public final class ColumnLimits {
  public static final int MAX_COLUMNS = 4096;

  /** The rows of a segment, and the values of one column. */
  public static final int MAX_COUNT = 1 << 17;

  /** The entries of one dictionary, and the marks of all templates. */
  public static final int MAX_ENTRIES = 1 << 16;

  public static final int MAX_VALUE_BYTES = 1023;

  private ColumnLimits() {}

  /** Returns how many rows, values and entries a segment of this length may hold in all. */
  public static int mostValues(int length) {
    return Math.min(2 * length, 750_000);
  }

  /** Returns how many bytes its templates, texts and filled pictures may have in all. */
  public static int mostBytes(int length) {
    return Math.min(2 * length, 4095 << 10);
  }
}
