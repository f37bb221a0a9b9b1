package io.huffcodec.matches;

import static io.huffcodec.matches.MatchCodes.FIRST_RECENT;
import static io.huffcodec.matches.MatchCodes.SECOND_RECENT;
import static io.huffcodec.matches.MatchCodes.THIRD_RECENT;

import io.huffcodec.bits.Bits;
import io.huffcodec.bits.Bytes;

/**
 * Parses a short block, up to its last byte, against the end of its window and of its dictionary.
 * Its table lasts from block to block, so a block's time does not grow with either. It is reused.
 */
final class NearSearch {
  // Rough prices in bits. A new offset also costs its own width.
  private static final int BYTE_VALUE = Integer.getInteger("bv", 6);
  private static final int NEW_OFFSET_COST = Integer.getInteger("no", 8);
  private static final int RECENT_OFFSET_COST = Integer.getInteger("ro", 7);
  private static final int DELAY_COST = Integer.getInteger("dc", 3);

  /** A match of under eight bytes seldom gains more. */
  private static final int SHORT_GAIN = Integer.getInteger("sg", 24);

  /** A match this long is not put off. */
  private static final int LONG_ENOUGH = Integer.getInteger("le", 32);

  private static final int BYTES_PER_ENTRY = Integer.getInteger("be", 8);

  private final Content dictionary;
  private final NearTable table = new NearTable(Integer.getInteger("ww", 2));

  private int bound;

  // The first position that the table may hold, and the first that it has not been given.
  private int first;
  private int unseen;

  private int recent0;
  private int recent1;
  private int recent2;

  // The best match so far, and the bits that it saves.
  private int length;
  private int offset;
  private int gain;

  NearSearch(Content dictionary) {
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
    if (bound != capacity || end - first > 2 * NearTable.MAX_SPAN) {
      bound = capacity;
      first = Math.max(end - NearTable.MAX_SPAN, 0);
      unseen = first;
      table.clear(first, Math.min(capacity, NearTable.MAX_SPAN) / BYTES_PER_ENTRY);
    }
    recent0 = FIRST_RECENT;
    recent1 = SECOND_RECENT;
    recent2 = THIRD_RECENT;
    int limit = end - Integer.BYTES;
    for (int at = start, anchor = start; at <= limit; ) {
      gain = 0;
      if (!search(window, at, end, 0)) {
        at += 1 + (at - anchor) / Search.PATIENCE;
        continue;
      }
      while (length < LONG_ENOUGH && at < limit && search(window, at + 1, end, DELAY_COST)) {
        at++;
      }
      probeEnd(window, at, end);
      out.add(Past.start(dictionary, window, at, offset, anchor), at + length, offset);
      recent2 = RecentOffsets.third(offset, recent0, recent1, recent2);
      recent1 = RecentOffsets.second(offset, recent0, recent1);
      recent0 = offset;
      at += length;
      anchor = at;
    }
  }

  /** Looks for a match that gains over {@code margin} more than the best, and tells if it did. */
  private boolean search(byte[] window, int at, int end, int margin) {
    // What lies past the end is left from other blocks, and must not reach a hash.
    int hashable = Math.min(at, end - Long.BYTES + 1);
    table.addAll(window, unseen, hashable);
    unseen = Math.max(unseen, hashable);
    int gainToBeat = gain + margin;
    gain = gainToBeat;
    if (margin == 0) {
      weigh(window, at, end, recent0, RECENT_OFFSET_COST);
      weigh(window, at, end, recent1, RECENT_OFFSET_COST + 1);
      weigh(window, at, end, recent2, RECENT_OFFSET_COST + 2);
    }
    long word = Bytes.getLong(window, at);
    if (at <= end - Long.BYTES) {
      tryLong(window, at, end, Search.hash(word), 0);
    }
    if (gain < SHORT_GAIN) {
      long hash = Search.hash(word, Integer.BYTES);
      tryBucket(window, at, end, table.shortKeys, hash, at);
      if (dictionary.length > 0) {
        tryBucket(window, at, end, dictionary.near().shortKeys, hash, at + dictionary.length);
      }
    }
    if (gain > gainToBeat) {
      return true;
    }
    gain -= margin;
    return false;
  }

  private void probeEnd(byte[] window, int at, int end) {
    for (int known = Long.BYTES - 1; length > known && at + length <= end - 2; ) {
      known = length;
      int ahead = length - Search.END_PROBE;
      tryLong(window, at, end, Search.hash(Bytes.getLong(window, at + ahead)), ahead);
    }
  }

  /** The hash is that of the bytes {@code ahead} of the position. */
  private void tryLong(byte[] window, int at, int end, long hash, int ahead) {
    tryBucket(window, at, end, table.longKeys, hash, at + ahead);
    if (dictionary.length > 0) {
      tryBucket(window, at, end, dictionary.near().longKeys, hash, at + ahead + dictionary.length);
    }
  }

  /** An entry's offset is its distance from {@code place}. */
  private void tryBucket(byte[] window, int at, int end, Buckets keys, long hash, int place) {
    int bucket = keys.bucket(hash);
    for (int hits = keys.hits(hash); hits != 0; hits &= hits - 1) {
      int found = place - keys.position(bucket + Integer.numberOfTrailingZeros(hits));
      weigh(window, at, end, found, NEW_OFFSET_COST + Bits.width(found));
    }
  }

  private void weigh(byte[] window, int at, int end, int found, int cost) {
    if (found > 0 && found - at <= dictionary.length && found <= MatchCodes.MAX_OFFSET) {
      int foundLength = Past.length(dictionary, window, at, found, end);
      if (foundLength * BYTE_VALUE - cost > gain) {
        gain = foundLength * BYTE_VALUE - cost;
        length = foundLength;
        offset = found;
      }
    }
  }
}
