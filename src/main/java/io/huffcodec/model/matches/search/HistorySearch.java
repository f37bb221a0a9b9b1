package io.huffcodec.model.matches.search;

import io.huffcodec.model.matches.DictionaryContent;
import io.huffcodec.model.matches.MatchList;
import org.jspecify.annotations.Nullable;

/**
 * Finds matches that reach out of their block. It takes the blocks of a window in order, and leaves
 * the rest of the search to each block's own {@link MatchFinder}, which may run on another thread.
 */
public final class HistorySearch {
  /** Longer blocks find most of their short matches in themselves. */
  private static final int MAX_SHORT_BLOCK = 64 << 10;

  /** The search for short blocks loses sight of what lies further back. */
  private static final int NEAR_HISTORY = NearPositions.MAX_SPAN / 2;

  private final DictionaryContent dictionary;
  private final DictionaryPositions inDictionary;
  private final MatchList nearMatches = new MatchList();
  private final MatchList farMatches = new MatchList();

  // Made on demand, since a stream seldom needs both.
  private @Nullable NearSearch near;
  private @Nullable FarSearch far;

  private int seenUntil;

  public HistorySearch(DictionaryPositions inDictionary) {
    this.dictionary = inDictionary.content;
    this.inDictionary = inDictionary;
  }

  /**
   * Searches a block.
   *
   * @param window has the history from index 0, the block, and {@link Bytes#SLACK}
   * @param capacity how far the window may be filled before it grows; it sizes the hash tables
   */
  public void find(byte[] window, int start, int end, int capacity, HistoryMatches out) {
    // The window has been cut or started afresh.
    if (start != seenUntil) {
      if (near != null) {
        near.forget();
      }
      if (far != null) {
        far.forget();
      }
    }
    seenUntil = end;
    boolean hasHistory = start > 0 || dictionary.length > 0;
    out.isParse = end - start <= (hasHistory ? MAX_SHORT_BLOCK : MatchFinder.MIN_BLOCK);
    if (!out.isParse) {
      far().find(window, start, end, capacity, out.matches);
    } else if (end - start < MatchFinder.MIN_BLOCK || start < NEAR_HISTORY - dictionary.length) {
      near().find(window, start, end, capacity, out.matches);
    } else {
      near().find(window, start, end, capacity, nearMatches);
      far().find(window, start, end, capacity, farMatches);
      MatchOverlay.merge(nearMatches, farMatches, start, end, out.matches);
    }
  }

  private NearSearch near() {
    near = near == null ? new NearSearch(inDictionary) : near;
    return near;
  }

  private FarSearch far() {
    far = far == null ? new FarSearch(inDictionary) : far;
    return far;
  }
}
