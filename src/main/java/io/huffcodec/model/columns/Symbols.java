package io.huffcodec.model.columns;

/** The numbers that stand for ids. Which comes next cannot be predicted, so masks choose. */
final class Symbols {
  private static final int NEW = 0;
  private static final int AS_GUESSED = 1;
  private static final int FIRST_ID = 2;

  private Symbols() {}

  /** Returns the symbol for an id, after so many entries have been seen. */
  static int of(int id, int seen, int guess) {
    int known = FIRST_ID + id;
    return (known ^ ((known ^ AS_GUESSED) & equal(id, guess))) & ~equal(id, seen);
  }

  static int id(long symbol, int seen, int guess) {
    int small = (int) Math.min(symbol, Limits.MAX_COUNT + FIRST_ID);
    int isNew = equal(small, NEW);
    int isGuessed = equal(small, AS_GUESSED);
    return (seen & isNew) | (guess & isGuessed) | ((small - FIRST_ID) & ~(isNew | isGuessed));
  }

  /** Returns 1 or 0. */
  static int isNew(long symbol) {
    return (int) ((symbol - 1) >>> 63);
  }

  /** Returns all ones or 0. */
  private static int equal(int a, int b) {
    return (((a ^ b) & Integer.MAX_VALUE) - 1) >> 31;
  }
}
