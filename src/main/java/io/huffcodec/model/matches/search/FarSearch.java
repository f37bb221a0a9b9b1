package io.huffcodec.model.matches.search;

import io.huffcodec.model.matches.DictionaryContent;
import io.huffcodec.model.matches.MatchCodes;
import io.huffcodec.model.matches.MatchList;

/** Finds the long repeats of a block, in all of its window and its dictionary. It is reused. */
final class FarSearch {
  /** The most bytes that a new match may take over from the matches before it. */
  private static final int MAX_TAKEOVER = 1024;

  /** Near copies differ in a few bytes, and then match again at the same offset. */
  private static final int MAX_GAP = 32;

  private static final int MIN_RESUMED = 8;

  /**
   * Nearer than this, similar lines would chain on for ever, and hide a whole copy further back.
   */
  private static final int MIN_RESUMED_OFFSET = 4096;

  private final DictionaryContent dictionary;
  private final DictionaryPositions inDictionary;
  private final FarPositions inWindow = new FarPositions();
  private final int[] positions = new int[FarPositions.CHUNK];
  private final long[] hashes = new long[FarPositions.CHUNK];
  private final int[] candidates = new int[FarPositions.CHUNK];

  private int bound;

  /** The first position that the hash table has not been offered. */
  private int unseen;

  FarSearch(DictionaryPositions inDictionary) {
    this.dictionary = inDictionary.content;
    this.inDictionary = inDictionary;
  }

  /** Drops what it knows of the window. */
  void forget() {
    bound = 0;
  }

  /** Lists a block's matches. The window next grows when it passes {@code capacity}. */
  void find(byte[] window, int start, int end, int capacity, MatchList out) {
    out.keep(0);
    if (bound != capacity) {
      bound = capacity;
      inWindow.clear(capacity);
      unseen = 0;
    }
    inWindow.addAll(window, unseen, start, positions);
    for (int at = start; at < end - FarPositions.KEY; ) {
      int to = Math.min(at + FarPositions.CHUNK, end - FarPositions.KEY);
      int count = FarPositions.choose(window, at, to, positions);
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
      hashes[i] = ParserSteps.hashOf32(window, positions[i]);
    }
    for (int i = 0; i < count; i++) {
      candidates[i] = inWindow.find(hashes[i]);
      inWindow.add(hashes[i], positions[i]);
    }
  }

  private void tryMatch(
      byte[] window, int at, int candidate, long hash, int start, int end, MatchList out) {
    int offset = at - candidate;
    int length =
        candidate == FarPositions.NONE
            ? 0
            : HistoryComparer.length(dictionary, window, at, offset, end);
    int entry = dictionary.length == 0 ? FarPositions.NONE : inDictionary.far().find(hash);
    int before = dictionary.length - entry;
    if (entry != FarPositions.NONE && before <= MatchCodes.MAX_OFFSET - at) {
      int other = HistoryComparer.length(dictionary, window, at, at + before, end);
      offset = other > length ? at + before : offset;
      length = Math.max(length, other);
    }
    if (length >= FarPositions.KEY) {
      int floor = Math.max(out.lastEnd(start) - MAX_TAKEOVER, start);
      int from = HistoryComparer.start(dictionary, window, at, offset, floor);
      while (out.size() > 0 && out.start(out.size() - 1) >= from) {
        out.keep(out.size() - 1);
      }
      out.add(Math.max(from, out.lastEnd(start)), at + length, offset);
      if (offset >= MIN_RESUMED_OFFSET) {
        resume(window, at + length, offset, end, out);
      }
    }
  }

  private void resume(byte[] window, int matchEnd, int offset, int end, MatchList out) {
    for (int at = matchEnd + 1, last = matchEnd; at - last <= MAX_GAP && at < end; at++) {
      int length = HistoryComparer.length(dictionary, window, at, offset, end);
      if (length >= MIN_RESUMED) {
        out.add(at, at + length, offset);
        at += length;
        last = at;
      }
    }
  }
}
