package io.huffcodec.model.matches.search;

import io.huffcodec.model.matches.MatchList;
import io.huffcodec.model.matches.MatchSequence;
import io.huffcodec.model.matches.MatchSequences;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the matches of a block, in pieces of up to 256 KiB, which had best come in order. A result
 * lasts until the next call.
 */
public final class MatchFinder {
  /** On fewer bytes every effort uses one cheap search, so that frequent flushes stay fast. */
  static final int MIN_BLOCK = 512;

  /** No parser looks inside a far match of this length, but for its edges. */
  private static final int SKIPPED_LENGTH = 2048;

  private static final int EDGE = 64;

  private static final int SHORT_FILE_BYTES = 64 << 10;

  /** Only the search for long repeats looks further back than this before a block. */
  private static final int MOST_HISTORY = 12 << 20;

  private final SearchStrategy strategy;
  private final MatchList parsed = new MatchList();
  private final MatchList merged = new MatchList();
  private final MatchSequences found = new MatchSequences();
  private final LiteralForms forms = new LiteralForms();
  private final Map<SearchStrategy, Parser> parsers = new EnumMap<>(SearchStrategy.class);
  private final Set<SearchStrategy> started = EnumSet.noneOf(SearchStrategy.class);
  private int blockStart;
  private int blockEnd;
  private int foundUntil;
  private @Nullable HistoryMatches history;

  public MatchFinder(SearchStrategy strategy) {
    this.strategy = strategy;
  }

  /** Sets the block that the following pieces lie in. Any history starts at index 0. */
  public void startBlock(int start, int end, @Nullable HistoryMatches history) {
    this.history = history;
    blockStart = start;
    blockEnd = end;
    started.clear();
  }

  public MatchSequences find(byte[] data, int start, int end) {
    if (start < foundUntil) {
      started.clear();
    }
    foundUntil = end;
    if (history != null && history.isParse) {
      MatchOverlay.clip(history.matches, start, end, merged);
      return code(merged, data, start, end);
    }
    // A short file's other costs hide a better search, and it has no far repeats to gain from.
    boolean isShortFile =
        history != null && blockEnd <= SHORT_FILE_BYTES && strategy == SearchStrategy.TWO_HASHES;
    return parse(
        isTiny() ? SearchStrategy.TWO_HASHES : isShortFile ? SearchStrategy.LAZY_2 : strategy,
        data,
        start,
        end);
  }

  /** Returns the matches of the last parse. */
  public MatchList matches() {
    return history == null ? parsed : merged;
  }

  /**
   * Returns a second parse of the bytes that {@link #find} has just parsed, if the first is in
   * doubt. Prices can settle badly on regular data, and a lazy search is cheap beside them.
   */
  public @Nullable MatchSequences findRival(byte[] data, int start, int end) {
    if (isTiny()) {
      return null;
    }
    if (history != null && history.isParse) {
      return strategy.isPriced() ? parse(strategy, data, start, end) : null;
    }
    if (strategy.isPriced()) {
      return parse(SearchStrategy.LAZY_8, data, start, end);
    }
    return isOfFewStrings(end - start) ? parse(SearchStrategy.LONG_KEYS, data, start, end) : null;
  }

  /** Such data, like a column of status words, has hardly a literal and yet no long matches. */
  private boolean isOfFewStrings(int length) {
    return found.get(MatchSequence.LITERALS).position() < length / 64
        && found.get(MatchSequence.TOKENS).position() > length / 32;
  }

  /** Returns where the window starts. */
  int origin() {
    return history == null ? blockStart : 0;
  }

  private boolean isTiny() {
    return blockEnd - blockStart < MIN_BLOCK;
  }

  private MatchSequences parse(SearchStrategy by, byte[] data, int start, int end) {
    Parser parser = parsers.computeIfAbsent(by, SearchStrategy::newParser);
    if (started.add(by)) {
      boolean looksBack = history != null && !history.isParse && by == strategy;
      int origin = looksBack ? Math.max(blockStart - MOST_HISTORY, 0) : blockStart;
      parser.startBlock(data, origin, blockStart, blockEnd);
    }
    parsed.keep(0);
    if (history == null) {
      parser.parse(data, start, end, parsed);
      return code(parsed, data, start, end);
    }
    MatchList far = history.matches;
    int from = start;
    for (int i = far.firstAfter(start); i < far.size() && far.start(i) < end; i++) {
      int skipFrom = Math.max(far.start(i), start);
      int skipTo = Math.min(far.end(i), end);
      if (skipTo - skipFrom >= SKIPPED_LENGTH) {
        parser.parse(data, from, skipFrom + EDGE, parsed);
        from = skipTo - EDGE;
      }
    }
    parser.parse(data, from, end, parsed);
    MatchOverlay.merge(parsed, far, start, end, merged);
    return code(merged, data, start, end);
  }

  private MatchSequences code(MatchList matches, byte[] data, int start, int end) {
    found.code(matches, data, start, end);
    if (strategy.triesRelativeLiterals() && found.hasMatches()) {
      found.tryRelativeLiterals(matches, data, origin(), start, end, forms::relativePays);
    }
    return found;
  }
}
