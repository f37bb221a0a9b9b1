package io.huffcodec.model.matches.search;

import io.huffcodec.model.matches.DictionaryContent;
import io.huffcodec.model.matches.MatchCodes;
import io.huffcodec.model.matches.MatchList;
import io.huffcodec.support.bits.Bits;
import io.huffcodec.support.bits.Bytes;

/**
 * Finds the long repeats of a block, in all of its window and its dictionary. It records about one
 * position in 32, and the bytes there choose which, so that both copies of a repeat choose the
 * same. It is reused.
 */
final class FarSearch {
  /** The bytes that are hashed at a position. */
  private static final int KEY = 32;

  /** The most positions that one call of {@link #choose} looks at. */
  private static final int CHUNK = 4096;

  private static final int SPARSENESS_BITS = 5;

  // Five bytes decide whether a position is chosen, so one load serves STEP positions.
  private static final int CHOOSING_BYTES = 5;
  private static final int STEP = Long.BYTES - CHOOSING_BYTES + 1;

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
  private final Positions inWindow = new Positions(1);
  private final int[] positions = new int[CHUNK];
  private final long[] hashes = new long[CHUNK];
  private final int[] candidates = new int[CHUNK];

  private int bound;

  /** The first position that the hash table has not been offered. */
  private int unseen;

  FarSearch(DictionaryPositions inDictionary) {
    this.dictionary = inDictionary.content;
    this.inDictionary = inDictionary;
  }

  static Positions positionsOf(DictionaryContent content) {
    Positions table = new Positions(1);
    clear(table, content.length);
    addAll(table, content.bytes, 0, content.length - KEY, new int[CHUNK]);
    return table;
  }

  private static void clear(Positions table, int bound) {
    table.clear(0, bound - 1, Bits.width(Math.max(bound, CHUNK) - 1) - SPARSENESS_BITS);
  }

  /** Lists the chosen positions of a chunk, and returns their count. */
  private static int choose(byte[] data, int from, int to, int[] positions) {
    int count = 0;
    for (int at = from; at < to; at += STEP) {
      // Inverted, or else every position among zeros would be chosen.
      long word = ~Bytes.getLong(data, at);
      for (int i = 0; i < STEP; i++) {
        if (ParserSteps.hash(word >>> (Byte.SIZE * i), CHOOSING_BYTES) >>> -SPARSENESS_BITS == 0
            && at + i < to) {
          positions[count++] = at + i;
        }
      }
    }
    return count;
  }

  private static void addAll(Positions table, byte[] data, int from, int to, int[] scratch) {
    for (int at = from; at < to; at += CHUNK) {
      int count = choose(data, at, Math.min(at + CHUNK, to), scratch);
      for (int i = 0; i < count; i++) {
        table.add(ParserSteps.hashOf32(data, scratch[i]), scratch[i]);
      }
    }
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
      clear(inWindow, capacity);
      unseen = 0;
    }
    addAll(inWindow, window, unseen, start, positions);
    for (int at = start; at < end - KEY; ) {
      int to = Math.min(at + CHUNK, end - KEY);
      int count = choose(window, at, to, positions);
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
        candidate == Positions.NONE || offset <= 0
            ? 0
            : HistoryComparer.length(dictionary, window, at, offset, end);
    int entry = dictionary.length == 0 ? Positions.NONE : inDictionary.far().find(hash);
    int before = dictionary.length - entry;
    if (entry != Positions.NONE && before <= MatchCodes.MAX_OFFSET - at) {
      int other = HistoryComparer.length(dictionary, window, at, at + before, end);
      offset = other > length ? at + before : offset;
      length = Math.max(length, other);
    }
    if (length >= KEY) {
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
