package io.huffcodec.matches;

import java.util.List;

/** The searches for matches, from the fastest to the most thorough. */
public enum Strategy {
  SPARSE(1),
  DENSE(1),
  TWO_HASHES(1),
  LAZY_2(1),
  LAZY_4(1),
  LAZY_8(2),
  PRICED_SHALLOW(2),
  PRICED(4);

  private final int blockSize;

  Strategy(int blockMebibytes) {
    this.blockSize = blockMebibytes << 20;
  }

  /** Returns the size of block that suits this search, which is how far back matches reach. */
  public int blockSize() {
    return blockSize;
  }

  /** Returns how often it starts afresh as a rival. A second large tree would take much memory. */
  int rivalBlockSize() {
    return isPriced() ? SPARSE.blockSize : blockSize;
  }

  Parser newParser() {
    return switch (this) {
      case SPARSE -> new FastParser(15, 4, 3);
      case DENSE -> new FastParser(16, 2, 6);
      case TWO_HASHES -> new TwoHashParser();
      case LAZY_2 -> new LazyParser(17, 2, 2);
      case LAZY_4 -> new LazyParser(18, 2, 4);
      case LAZY_8 -> new LazyParser(19, 4, 8);
      case PRICED_SHALLOW -> new PricedParser(new MatchTree(12, 5), 4);
      case PRICED -> new PricedParser(new MatchTree(15, 4), 8);
    };
  }

  /** Returns a bound on the memory of this search, its rivals and their sequences. */
  public long mostBytes(int blockSize) {
    long tables = (isGreedy() ? 4L : 10L) << 20;
    // A tree takes two ints for each byte, and the deep one has the shallow one as a rival.
    long rivalBytes = this == PRICED ? Math.min(blockSize, PRICED_SHALLOW.rivalBlockSize()) : 0;
    return isPriced() ? tables + 8 * (blockSize + rivalBytes) + (4 << 20) : tables;
  }

  /** Tells whether relative literals are worth their time beside this search. */
  boolean triesRelativeLiterals() {
    return !isGreedy();
  }

  /** Returns the share of matches with a recent offset above which data counts as regular. */
  int regularRecentPercent() {
    // A greedy search tries only the latest offset, and so finds fewer.
    return isGreedy() ? 30 : 45;
  }

  /**
   * Returns the rivals for any data. Prices can settle badly anywhere, and a lazy search is cheap
   * beside them.
   */
  List<Strategy> constantRivals() {
    return isPriced() ? List.of(LAZY_8) : List.of();
  }

  boolean isPriced() {
    return compareTo(LAZY_8) > 0;
  }

  boolean isGreedy() {
    return compareTo(TWO_HASHES) <= 0;
  }
}
