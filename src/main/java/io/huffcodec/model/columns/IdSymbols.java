package io.huffcodec.model.columns;

/** The numbers that stand for ids. They are chosen by masks, since branches would mispredict. */
public final class IdSymbols {
  private static final int NEW = 0;
  static final int AS_GUESSED = 1;
  private static final int FIRST_ID = 2;

  private IdSymbols() {}

  /** Returns the symbol for an id, given the count of entries seen before it. */
  public static int of(int id, int seen, int guess) {
    int known = FIRST_ID + id;
    return (known ^ ((known ^ AS_GUESSED) & equal(id, guess))) & ~equal(id, seen);
  }

  static int id(long symbol, int seen, int guess) {
    int small = (int) Math.min(symbol, ColumnLimits.MAX_COUNT + FIRST_ID);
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
