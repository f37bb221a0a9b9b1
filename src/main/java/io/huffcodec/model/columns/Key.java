package io.huffcodec.model.columns;

/** The values of the field that says what predicts an id or a number. */
final class Key {
  static final int NONE = 0;
  static final int PREVIOUS = 1;

  /** For an id the one before it, and for a number its picture. */
  static final int OWN = 2;

  /** From here on, each column has two values. Column 0 is the rows. */
  private static final int FIRST_COLUMN = 3;

  private Key() {}

  /** Predicts what came last time that a column had the same id. */
  static int idOf(int column) {
    return FIRST_COLUMN + 2 * column;
  }

  /** Predicts the number that a column has in the same row. */
  static int numberOf(int column) {
    return idOf(column) + 1;
  }

  static boolean isId(int key) {
    return key >= FIRST_COLUMN && (key - FIRST_COLUMN) % 2 == 0;
  }

  static boolean isNumber(int key) {
    return key >= FIRST_COLUMN && !isId(key);
  }

  static int column(int key) {
    return (key - FIRST_COLUMN) / 2;
  }
}
