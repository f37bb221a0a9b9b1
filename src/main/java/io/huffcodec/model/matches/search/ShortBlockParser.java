package io.huffcodec.model.matches.search;

import static io.huffcodec.model.matches.MatchCodes.FIRST_RECENT;

import io.huffcodec.model.matches.DictionaryContent;
import io.huffcodec.model.matches.MatchList;
import io.huffcodec.support.bits.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * Parses a short block, up to its last byte, against the end of its window and of its dictionary.
 * Its hash table lasts from block to block, so a block's time does not grow with either. It is
 * reused.
 */
final class ShortBlockParser implements Parser {

  /** A match this long is not put off. */
  private static final int LONG_ENOUGH = 32;

  private static final int HISTORY_STEP = 2;
  private static final int BYTES_PER_ENTRY = 4;

  private final DictionaryContent dictionary;
  private final @Nullable Positions dictionaryPositions;

  /** Holds each position under the hashes of both four and eight bytes. */
  private final Positions inWindow = new Positions(1);

  /** The first position that the hash table has not been offered. */
  private int unseen;

  // The best match so far, and the bits that it saves.
  private int length;
  private int offset;
  private int gain;

  ShortBlockParser(DictionaryPositions inDictionary) {
    this.dictionary = inDictionary.content;
    this.dictionaryPositions = dictionary.length == 0 ? null : inDictionary.near();
  }

  @Override
  public void startBlock(byte[] window, int origin, int start, int end) {
    unseen = origin;
    inWindow.clear(
        origin, end - origin, ParserSteps.tableBits((end - origin) / BYTES_PER_ENTRY + 1, 19));
  }

  @Override
  public void parse(byte[] window, int start, int end, MatchList out) {
    // What lies past the end is left from other blocks, and must not reach a hash.
    int lastWord = end - Long.BYTES;
    // Only now do the insides of earlier matches enter, so a lone message never pays for them.
    int known = Math.min(start, lastWord + 1);
    inWindow.addAll(window, unseen, known, HISTORY_STEP, Integer.BYTES);
    inWindow.addAll(window, unseen, known, HISTORY_STEP, Long.BYTES);
    unseen = Math.max(unseen, known);

    int latest = FIRST_RECENT;
    int limit = end - Integer.BYTES;
    for (int at = start, anchor = start; at <= limit; ) {
      gain = 0;
      if (at > anchor) {
        weigh(window, at, end, latest, RoughPrices.MATCH);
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
    int gainToBeat = gain + RoughPrices.DELAY;
    gain = gainToBeat;
    weigh(window, at, end, latest, RoughPrices.MATCH);
    search(window, at, end, end - Long.BYTES);
    if (gain > gainToBeat) {
      return true;
    }
    gain -= RoughPrices.DELAY;
    return false;
  }

  private void search(byte[] window, int at, int end, int lastWord) {
    long word = Bytes.getLong(window, at);
    if (at <= lastWord) {
      lookUp(window, at, end, ParserSteps.hash(word), at);
    }
    if (gain < RoughPrices.SHORT_GAIN) {
      lookUp(window, at, end, ParserSteps.hash(word, Integer.BYTES), at);
    }
    if (at <= lastWord) {
      inWindow.add(ParserSteps.hash(word, Integer.BYTES), at);
      inWindow.add(ParserSteps.hash(word), at);
    }
  }

  private void probeEnd(byte[] window, int at, int end) {
    int known = Long.BYTES - 1;
    for (int probe = 0;
        probe < ParserSteps.END_PROBES && length > known && at + length <= end - 2;
        probe++) {
      known = length;
      int place = at + length - ParserSteps.END_PROBE;
      lookUp(window, at, end, ParserSteps.hash(Bytes.getLong(window, place)), place);
    }
  }

  /** Weighs the matches at {@code at} that the hash of the bytes at {@code place} suggests. */
  private void lookUp(byte[] window, int at, int end, long hash, int place) {
    int earlier = inWindow.find(hash);
    if (earlier != Positions.NONE) {
      weighNew(window, at, end, place - earlier);
    }
    earlier = dictionaryPositions == null ? Positions.NONE : dictionaryPositions.find(hash);
    if (earlier != Positions.NONE) {
      weighNew(window, at, end, place + (dictionary.length - earlier));
    }
  }

  private void weighNew(byte[] window, int at, int end, int found) {
    weigh(window, at, end, found, RoughPrices.ofNewOffset(found));
  }

  private void weigh(byte[] window, int at, int end, int found, int cost) {
    if (found > 0 && found - at <= dictionary.length) {
      int foundLength = HistoryComparer.length(dictionary, window, at, found, end);
      if (foundLength * RoughPrices.LITERAL - cost > gain) {
        gain = foundLength * RoughPrices.LITERAL - cost;
        length = foundLength;
        offset = found;
      }
    }
  }
}
