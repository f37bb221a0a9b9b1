package io.huffcodec.model.matches.search;

import io.huffcodec.model.matches.MatchList;

/** Lays a block's far matches over what a parser has found, wherever they look cheaper. */
final class MatchOverlay {

  /** What is left of a match after a cut is worth keeping from this length. */
  private static final int MIN_REMAINDER = 3;

  private MatchOverlay() {}

  /** Fills {@code out} for a range, in which all the near matches lie. */
  static void merge(MatchList near, MatchList far, int from, int to, MatchList out) {
    out.keep(0);
    int next = 0;
    int latestFar = 0;
    for (int i = far.firstAfter(from); i < far.size() && far.start(i) < to; i++) {
      for (; next < near.size() && near.start(next) < far.start(i); next++) {
        addRest(near, next, from, to, out);
      }
      int start = Math.max(far.start(i), out.lastEnd(from));
      int end = Math.min(far.end(i), to);
      int offset = far.offset(i);
      if (end - start >= MIN_REMAINDER
          && cost(offset, latestFar) < costOfCovered(near, next, start, end)) {
        out.add(start, end, offset);
        latestFar = offset;
      }
    }
    for (; next < near.size(); next++) {
      addRest(near, next, from, to, out);
    }
  }

  /** Fills {@code out} with what a range holds of some matches. */
  static void clip(MatchList matches, int from, int to, MatchList out) {
    out.keep(0);
    for (int i = matches.firstAfter(from); i < matches.size() && matches.start(i) < to; i++) {
      addRest(matches, i, from, to, out);
    }
  }

  private static void addRest(MatchList matches, int match, int from, int to, MatchList out) {
    int start = Math.max(matches.start(match), out.lastEnd(from));
    int end = Math.min(matches.end(match), to);
    if (end - start >= Math.min(matches.end(match) - matches.start(match), MIN_REMAINDER)) {
      out.add(start, end, matches.offset(match));
    }
  }

  /** Returns the price of the literals and the whole matches in a range. */
  private static int costOfCovered(MatchList near, int first, int start, int end) {
    int cost = 0;
    int at = start;
    for (int i = first; i < near.size() && near.start(i) < end; at = Math.max(at, near.end(i++))) {
      cost += RoughPrices.LITERAL * Math.max(near.start(i) - at, 0);
      if (near.end(i) > at && near.end(i) <= end) {
        cost += cost(near.offset(i), i == 0 ? 0 : near.offset(i - 1));
      }
    }
    return cost + RoughPrices.LITERAL * Math.max(end - at, 0);
  }

  private static int cost(int offset, int latest) {
    return offset == latest ? RoughPrices.MATCH : RoughPrices.ofNewOffset(offset);
  }
}
