package io.huffcodec.model.columns;

/** The values of the field that says what predicts an id or a number. */
public final class ColumnKey {
  public static final int NONE = 0;
  public static final int PREVIOUS = 1;

  /** Predicts an id by what last followed the id before, and a number by its own picture. */
  public static final int OWN = 2;

  /** From here on, each column has two values. Column 0 is the rows. */
  private static final int FIRST_COLUMN = 3;

  private ColumnKey() {}

  /** Predicts what came last time that a column had the same id. */
  public static int idOf(int column) {
    return FIRST_COLUMN + 2 * column;
  }

  /** Predicts the number that a column has in the same row. */
  public static int numberOf(int column) {
    return idOf(column) + 1;
  }

  public static boolean isId(int key) {
    return key >= FIRST_COLUMN && (key - FIRST_COLUMN) % 2 == 0;
  }

  public static boolean isNumber(int key) {
    return key >= FIRST_COLUMN && !isId(key);
  }

  public static int column(int key) {
    return (key - FIRST_COLUMN) / 2;
  }
}
