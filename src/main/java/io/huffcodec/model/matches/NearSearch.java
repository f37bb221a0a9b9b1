package io.huffcodec.model.matches;

import static io.huffcodec.model.matches.MatchCodes.FIRST_RECENT;

import io.huffcodec.support.bits.Bits;
import io.huffcodec.support.bits.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * Parses a short block, up to its last byte, against the end of its window and of its dictionary.
 * Its table lasts from block to block, so a block's time does not grow with either. It is reused.
 */
final class NearSearch {
  // Rough prices in bits. A new offset also costs its own width.
  private static final int BYTE_VALUE = 5;
  private static final int NEW_OFFSET_COST = 8;
  private static final int RECENT_OFFSET_COST = 7;
  private static final int DELAY_COST = 3;

  /** A match of under eight bytes seldom gains more. */
  private static final int SHORT_GAIN = 24;

  /** A match this long is not put off. */
  private static final int LONG_ENOUGH = 32;

  private static final int END_PROBES = 2;
  private static final int BYTES_PER_ENTRY = 4;

  private final Content dictionary;
  private final @Nullable NearTable dictionaryTable;
  private final NearTable table = new NearTable();

  private int bound;

  /** The first position that the table has not been offered. */
  private int unseen;

  // The best match so far, and the bits that it saves.
  private int length;
  private int offset;
  private int gain;

  NearSearch(Content dictionary) {
    this.dictionary = dictionary;
    this.dictionaryTable = dictionary.length == 0 ? null : dictionary.near();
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
    if (bound != capacity || !table.holds(end)) {
      bound = capacity;
      unseen = Math.max(end - NearTable.MAX_SPAN, 0);
      table.clear(unseen, Math.min(capacity, NearTable.MAX_SPAN) / BYTES_PER_ENTRY);
    }
    // What lies past the end is left from other blocks, and must not reach a hash.
    int lastWord = end - Long.BYTES;
    // Only now do the insides of earlier matches enter, so a lone message never pays for them.
    int known = Math.min(start, lastWord + 1);
    table.addAll(window, unseen, known);
    unseen = Math.max(unseen, known);

    int latest = FIRST_RECENT;
    int limit = end - Integer.BYTES;
    for (int at = start, anchor = start; at <= limit; ) {
      gain = 0;
      if (at > anchor) {
        weigh(window, at, end, latest, RECENT_OFFSET_COST);
      }
      search(window, at, end, lastWord);
      if (gain == 0) {
        at += 1 + (at - anchor) / Search.PATIENCE;
        continue;
      }
      while (length < LONG_ENOUGH && at < limit && isBetterAt(window, at + 1, end, latest)) {
        at++;
      }
      probeEnd(window, at, end);
      out.add(Past.start(dictionary, window, at, offset, anchor), at + length, offset);
      latest = offset;
      at += length;
      anchor = at;
    }
  }

  private boolean isBetterAt(byte[] window, int at, int end, int latest) {
    int gainToBeat = gain + DELAY_COST;
    gain = gainToBeat;
    weigh(window, at, end, latest, RECENT_OFFSET_COST);
    search(window, at, end, end - Long.BYTES);
    if (gain > gainToBeat) {
      return true;
    }
    gain -= DELAY_COST;
    return false;
  }

  private void search(byte[] window, int at, int end, int lastWord) {
    long word = Bytes.getLong(window, at);
    if (at <= lastWord) {
      lookUp(window, at, end, Search.hash(word), at);
    }
    if (gain < SHORT_GAIN) {
      lookUp(window, at, end, Search.hash(word, Integer.BYTES), at);
    }
    if (at <= lastWord) {
      table.add(word, at);
    }
  }

  private void probeEnd(byte[] window, int at, int end) {
    int known = Long.BYTES - 1;
    for (int probe = 0; probe < END_PROBES && length > known && at + length <= end - 2; probe++) {
      known = length;
      int place = at + length - Search.END_PROBE;
      lookUp(window, at, end, Search.hash(Bytes.getLong(window, place)), place);
    }
  }

  /** Weighs the matches at a position that the hash of the bytes at some place suggests. */
  private void lookUp(byte[] window, int at, int end, long hash, int place) {
    int earlier = table.find(hash);
    if (earlier != NearTable.NONE) {
      weighNew(window, at, end, place - earlier);
    }
    earlier = dictionaryTable == null ? NearTable.NONE : dictionaryTable.find(hash);
    if (earlier != NearTable.NONE) {
      weighNew(window, at, end, place + (dictionary.length - earlier));
    }
  }

  private void weighNew(byte[] window, int at, int end, int found) {
    weigh(window, at, end, found, NEW_OFFSET_COST + Bits.width(found));
  }

  private void weigh(byte[] window, int at, int end, int found, int cost) {
    if (found > 0 && found - at <= dictionary.length) {
      int foundLength = Past.length(dictionary, window, at, found, end);
      if (foundLength * BYTE_VALUE - cost > gain) {
        gain = foundLength * BYTE_VALUE - cost;
        length = foundLength;
        offset = found;
      }
    }
  }
}
