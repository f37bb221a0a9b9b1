package io.huffcodec.model.matches.search;

import io.huffcodec.model.matches.MatchList;
import io.huffcodec.support.bits.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * Takes the blocks of a window in order. It parses a short block whole. Of a long one it finds the
 * long repeats, and leaves the rest to that block's own {@link MatchFinder}, which may run on
 * another thread.
 */
public final class HistorySearch {
  /** The parser of short blocks sees this far back, in the window and in the dictionary. */
  static final int NEAR_SPAN = 1 << 20;

  /** A longer block repays hash tables of its own. */
  private static final int MAX_SHORT_BLOCK = 64 << 10;

  private final DictionaryPositions inDictionary;
  private final MatchList nearMatches = new MatchList();
  private final MatchList farMatches = new MatchList();

  // Made on demand, since a stream seldom needs both.
  private @Nullable Parser near;
  private @Nullable FarSearch far;

  private int seenUntil;

  /** How far the parser can go before it must start again. */
  private int nearBound;

  public HistorySearch(DictionaryPositions inDictionary) {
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
      nearBound = 0;
      if (far != null) {
        far.forget();
      }
    }
    seenUntil = end;
    long history = (long) start + inDictionary.content.length;
    out.isParse = end - start <= (history > 0 ? MAX_SHORT_BLOCK : MatchFinder.MIN_BLOCK);
    if (!out.isParse && history == 0 && end <= MAX_SHORT_BLOCK) {
      // Its own parser sees all of it.
      out.matches.keep(0);
    } else if (!out.isParse) {
      far().find(window, start, end, capacity, out.matches);
    } else if (end - start < MatchFinder.MIN_BLOCK || history < NEAR_SPAN / 2) {
      parse(window, start, end, capacity, out.matches);
    } else {
      parse(window, start, end, capacity, nearMatches);
      far().find(window, start, end, capacity, farMatches);
      MatchOverlay.merge(nearMatches, farMatches, start, end, out.matches);
    }
  }

  /** The parser lasts from block to block, so a block's time does not grow with its history. */
  private void parse(byte[] window, int start, int end, int capacity, MatchList out) {
    near = near == null ? new ShortBlockParser(inDictionary) : near;
    if (end > nearBound) {
      int origin = Math.max(end - NEAR_SPAN, 0);
      nearBound = Math.min(capacity, origin + 2 * NEAR_SPAN);
      near.startBlock(window, origin, start, nearBound);
    }
    out.keep(0);
    near.parse(window, start, end, out);
  }

  private FarSearch far() {
    far = far == null ? new FarSearch(inDictionary) : far;
    return far;
  }
}
