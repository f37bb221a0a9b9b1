package io.huffcodec.model.matches;

/** What a {@link HistorySearch} has found for one block. It is reused. */
public final class Lookback {
  public final MatchList matches = new MatchList();

  boolean isParse;

  /** Tells whether the matches are all that the block needs, and not only its long repeats. */
  public boolean isParse() {
    return isParse;
  }
}
