package io.huffcodec.model.matches;

/** Finds the long repeats of a block, in all of its window and its dictionary. It is reused. */
final class FarSearch {
  /** A new match may take over so many bytes from those before it. */
  private static final int MAX_TAKEOVER = 1024;

  /** Near copies differ in a few bytes, and then match again at the same offset. */
  private static final int MAX_GAP = 32;

  private static final int MIN_RESUMED = 8;

  private final Content dictionary;
  private final FarTable table = new FarTable();
  private final int[] positions = new int[FarTable.CHUNK];
  private final long[] hashes = new long[FarTable.CHUNK];
  private final int[] candidates = new int[FarTable.CHUNK];

  private int bound;

  /** The first position that the table has not been offered. */
  private int unseen;

  FarSearch(Content dictionary) {
    this.dictionary = dictionary;
  }

  /** Drops what it knows of the window. */
  void forget() {
    bound = 0;
  }

  /**
   * Lists the matches of a block.
   *
   * @param capacity how far the window may be filled before it next grows
   */
  void find(byte[] window, int start, int end, int capacity, MatchList out) {
    out.keep(0);
    if (bound != capacity) {
      bound = capacity;
      table.clear(capacity);
      unseen = 0;
    }
    table.addAll(window, unseen, start, positions);
    for (int at = start; at < end - FarTable.KEY; ) {
      int to = Math.min(at + FarTable.CHUNK, end - FarTable.KEY);
      int count = FarTable.choose(window, at, to, positions);
      lookUp(window, count);
      for (int i = 0; i < count; i++) {
        if (positions[i] >= out.lastEnd(start)) {
          tryMatch(window, positions[i], candidates[i], hashes[i], start, end, out);
        }
      }
      at = Math.max(to, out.lastEnd(start));
    }
    unseen = end;
  }

  /** In loops of their own, many misses of the cache are under way at once. */
  private void lookUp(byte[] window, int count) {
    for (int i = 0; i < count; i++) {
      hashes[i] = Search.hashOf32(window, positions[i]);
    }
    for (int i = 0; i < count; i++) {
      candidates[i] = table.find(hashes[i]);
      table.add(hashes[i], positions[i]);
    }
  }

  private void tryMatch(
      byte[] window, int at, int candidate, long hash, int start, int end, MatchList out) {
    int offset = at - candidate;
    int length = candidate == FarTable.NONE ? 0 : Past.length(dictionary, window, at, offset, end);
    int entry = dictionary.length == 0 ? FarTable.NONE : dictionary.far().find(hash);
    int before = dictionary.length - entry;
    if (entry != FarTable.NONE && before <= MatchCodes.MAX_OFFSET - at) {
      int other = Past.length(dictionary, window, at, at + before, end);
      offset = other > length ? at + before : offset;
      length = Math.max(length, other);
    }
    if (length >= FarTable.KEY) {
      int floor = Math.max(out.lastEnd(start) - MAX_TAKEOVER, start);
      int from = Past.start(dictionary, window, at, offset, floor);
      while (out.size() > 0 && out.start(out.size() - 1) >= from) {
        out.keep(out.size() - 1);
      }
      out.add(Math.max(from, out.lastEnd(start)), at + length, offset);
      resume(window, at + length, offset, end, out);
    }
  }

  private void resume(byte[] window, int matchEnd, int offset, int end, MatchList out) {
    for (int at = matchEnd + 1, last = matchEnd; at - last <= MAX_GAP && at < end; at++) {
      int length = Past.length(dictionary, window, at, offset, end);
      if (length >= MIN_RESUMED) {
        out.add(at, at + length, offset);
        at += length;
        last = at;
      }
    }
  }
}
