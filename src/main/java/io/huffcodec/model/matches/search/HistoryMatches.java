package io.huffcodec.model.matches.search;

import io.huffcodec.model.matches.MatchList;

/** What a {@link HistorySearch} has found for one block. It is reused. */
public final class HistoryMatches {
  public final MatchList matches = new MatchList();

  /** Whether the matches are all that the block needs, and not only its long repeats. */
  public boolean isParse;
}
