package io.huffcodec.model.matches.search;

import static io.huffcodec.model.matches.MatchCodes.FIRST_RECENT;

import io.huffcodec.model.matches.DictionaryContent;
import io.huffcodec.model.matches.MatchList;
import io.huffcodec.support.bits.Bits;
import io.huffcodec.support.bits.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * Parses a short block, up to its last byte, against the end of its window and of its dictionary.
 * Its hash table lasts from block to block, so a block's time does not grow with either. It is
 * reused.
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

  private final DictionaryContent dictionary;
  private final @Nullable NearPositions dictionaryPositions;
  private final NearPositions inWindow = new NearPositions();

  private int bound;

  /** The first position that the hash table has not been offered. */
  private int unseen;

  // The best match so far, and the bits that it saves.
  private int length;
  private int offset;
  private int gain;

  NearSearch(DictionaryPositions inDictionary) {
    this.dictionary = inDictionary.content;
    this.dictionaryPositions = dictionary.length == 0 ? null : inDictionary.near();
  }

  /** Drops what it knows of the window. */
  void forget() {
    bound = 0;
  }

  /** Lists a block's matches. The window next grows when it passes {@code capacity}. */
  void find(byte[] window, int start, int end, int capacity, MatchList out) {
    out.keep(0);
    if (bound != capacity || !inWindow.holds(end)) {
      bound = capacity;
      unseen = Math.max(end - NearPositions.MAX_SPAN, 0);
      inWindow.clear(unseen, Math.min(capacity, NearPositions.MAX_SPAN) / BYTES_PER_ENTRY);
    }
    // What lies past the end is left from other blocks, and must not reach a hash.
    int lastWord = end - Long.BYTES;
    // Only now do the insides of earlier matches enter, so a lone message never pays for them.
    int known = Math.min(start, lastWord + 1);
    inWindow.addAll(window, unseen, known);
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
        at += 1 + (at - anchor) / ParserSteps.PATIENCE;
        continue;
      }
      while (length < LONG_ENOUGH && at < limit && isBetterAt(window, at + 1, end, latest)) {
        at++;
      }
      probeEnd(window, at, end);
      out.add(HistoryComparer.start(dictionary, window, at, offset, anchor), at + length, offset);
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
      lookUp(window, at, end, ParserSteps.hash(word), at);
    }
    if (gain < SHORT_GAIN) {
      lookUp(window, at, end, ParserSteps.hash(word, Integer.BYTES), at);
    }
    if (at <= lastWord) {
      inWindow.add(word, at);
    }
  }

  private void probeEnd(byte[] window, int at, int end) {
    int known = Long.BYTES - 1;
    for (int probe = 0; probe < END_PROBES && length > known && at + length <= end - 2; probe++) {
      known = length;
      int place = at + length - ParserSteps.END_PROBE;
      lookUp(window, at, end, ParserSteps.hash(Bytes.getLong(window, place)), place);
    }
  }

  /** Weighs the matches at {@code at} that the hash of the bytes at {@code place} suggests. */
  private void lookUp(byte[] window, int at, int end, long hash, int place) {
    int earlier = inWindow.find(hash);
    if (earlier != NearPositions.NONE) {
      weighNew(window, at, end, place - earlier);
    }
    earlier = dictionaryPositions == null ? NearPositions.NONE : dictionaryPositions.find(hash);
    if (earlier != NearPositions.NONE) {
      weighNew(window, at, end, place + (dictionary.length - earlier));
    }
  }

  private void weighNew(byte[] window, int at, int end, int found) {
    weigh(window, at, end, found, NEW_OFFSET_COST + Bits.width(found));
  }

  private void weigh(byte[] window, int at, int end, int found, int cost) {
    if (found > 0 && found - at <= dictionary.length) {
      int foundLength = HistoryComparer.length(dictionary, window, at, found, end);
      if (foundLength * BYTE_VALUE - cost > gain) {
        gain = foundLength * BYTE_VALUE - cost;
        length = foundLength;
        offset = found;
      }
    }
  }
}
