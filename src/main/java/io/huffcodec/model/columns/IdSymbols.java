package io.huffcodec.model.columns;

/** The numbers that stand for ids. They are chosen by masks, since branches would mispredict. */
public final class IdSymbols {
  static final int NEW = 0;
  static final int AS_GUESSED = 1;
  static final int FIRST_ID = 2;

  private IdSymbols() {}

  /** Returns the symbol for an id, given the count of entries seen before it. */
  public static int of(int id, int seen, int guess) {
    // Ids are numbered by first use, so none is above that count.
    return (AS_GUESSED + ((id + 1) & ~equal(id, guess))) & ((id - seen) >> 31);
  }

  /** Returns the id that a symbol stands for, which the caller must check. */
  static long id(long symbol, int seen, int guess) {
    long unlessGuessed = symbol - FIRST_ID + ((seen + FIRST_ID) & -isNew(symbol));
    return unlessGuessed ^ ((unlessGuessed >> 63) & ~guess);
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
