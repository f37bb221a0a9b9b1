package io.huffcodec.model.matches.search;

/** The searches for matches, from the fastest to the most thorough. */
public enum SearchStrategy {
  SPARSE(1),
  HASTY_TWO_HASHES(1),
  TWO_HASHES(1),

  /** For data of a few strings, where eight bytes say too little about what follows. */
  LONG_KEYS(1),
  LAZY_2(1),
  LAZY_4(1),
  LAZY_8(2),
  PRICED_SHALLOW(2),
  PRICED(4);

  private final int blockSize;

  SearchStrategy(int blockMebibytes) {
    this.blockSize = blockMebibytes << 20;
  }

  /** Returns the size of block that suits this search, which is how far back matches reach. */
  public int blockSize() {
    return blockSize;
  }

  Parser newParser() {
    return switch (this) {
      case SPARSE -> new FastParser();
      case HASTY_TWO_HASHES -> new TwoHashParser(6, 4);
      case TWO_HASHES -> new TwoHashParser(5, 8);
      case LAZY_2 -> new LazyParser(17, 2, 2, false);
      case LAZY_4 -> new LazyParser(18, 2, 4, false);
      case LAZY_8 -> new LazyParser(19, 4, 8, false);

      case LONG_KEYS -> new LazyParser(17, 4, 2, true);
      case PRICED_SHALLOW -> new PricedParser(new MatchTree(12, 5, 1 << 20), 4);
      case PRICED -> new PricedParser(new MatchTree(15, 4, 4 << 20), 8);
    };
  }

  /** Returns a bound on the memory of this search, its rival and their sequences. */
  public long mostBytes(int blockSize, boolean hasHistory) {
    long hashTables = (isGreedy() ? 4L : hasHistory ? 28L : 10L) << 20;
    // A tree takes two ints for each byte.
    return isPriced() ? hashTables + 8L * blockSize + (4 << 20) : hashTables;
  }

  /** Tells whether relative literals are worth their time beside this search. */
  boolean triesRelativeLiterals() {
    return !isGreedy();
  }

  public boolean isPriced() {
    return compareTo(LAZY_8) > 0;
  }

  private boolean isGreedy() {
    return compareTo(TWO_HASHES) <= 0;
  }
}
