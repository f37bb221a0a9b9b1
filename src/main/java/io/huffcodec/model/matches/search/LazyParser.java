package io.huffcodec.model.matches.search;

import static io.huffcodec.model.matches.MatchCodes.FIRST_RECENT;
import static io.huffcodec.model.matches.MatchCodes.SECOND_RECENT;
import static io.huffcodec.model.matches.MatchCodes.THIRD_RECENT;

import io.huffcodec.model.matches.MatchList;
import io.huffcodec.model.matches.RecentOffsets;
import io.huffcodec.support.bits.Bits;
import io.huffcodec.support.bits.Bytes;

/** Weighs several matches at a position, and puts one off while the next position has a better. */
final class LazyParser implements Parser {
  // Rough prices in bits, by which matches are compared. A new offset also costs its own width.
  private static final int BYTE_VALUE = 4;
  private static final int NEW_OFFSET_COST = 4;
  private static final int RECENT_OFFSET_COST = 1;
  private static final int DELAY_COST = 1;

  /** A match of under eight bytes seldom gains more. */
  private static final int SHORT_GAIN = 20;

  /** A match this long is not put off. */
  private static final int LONG_ENOUGH = 64;

  /** Of a longer match, only this many positions at each end are recorded. */
  private static final int EDGE = 16;

  /** Below the gain of any match. */
  private static final int NO_MATCH = -64;

  private static final int END_PROBES = 2;
  private static final int LONG_KEY = 32;

  private final PositionBuckets shortMatches;
  private final PositionBuckets longMatches;
  private final LiteralPrice literals = new LiteralPrice();
  private final boolean hasLongKeys;
  private int blockStart;

  /** The first position that is not yet in the hash tables. */
  private int unseen;

  private int recent0;
  private int recent1;
  private int recent2;

  // The best match so far, and the bits that it saves.
  private int length;
  private int offset;
  private int gain;

  /** Makes a parser that looks up 4 and 8 bytes, or with long keys, 8 and 32. */
  LazyParser(int hashBits, int shortWays, int longWays, boolean hasLongKeys) {
    this.hasLongKeys = hasLongKeys;
    this.shortMatches = new PositionBuckets(hashBits - 2, shortWays);
    this.longMatches = new PositionBuckets(hashBits, longWays);
  }

  @Override
  public void startBlock(int start, int end) {
    blockStart = start;
    shortMatches.startBlock(start, end);
    longMatches.startBlock(start, end);
  }

  @Override
  public void parse(byte[] data, int from, int to, MatchList out) {
    literals.measure(data, from, to);
    int limit = to - ParserSteps.MARGIN - (hasLongKeys ? LONG_KEY : 0);
    int anchor = from;
    unseen = from;
    recent0 = FIRST_RECENT;
    recent1 = SECOND_RECENT;
    recent2 = THIRD_RECENT;
    for (int at = Math.max(from, blockStart + THIRD_RECENT); at < limit; ) {
      gain = NO_MATCH;
      if (!search(data, at, to, 0)) {
        if (at - anchor >= ParserSteps.PATIENCE) {
          at += ParserSteps.leap(Bytes.getLong(data, at), at - anchor);
          unseen = at + 1;
        }
        at++;
        continue;
      }
      while (length < LONG_ENOUGH && at + 1 < limit && search(data, at + 1, to, DELAY_COST)) {
        at++;
      }
      if (!hasLongKeys) {
        probeEnd(data, at, limit, to);
      }
      int end = at + length;
      at -= ParserSteps.lengthBefore(data, at - offset, at, blockStart, anchor);
      out.add(at, end, offset);
      remember(offset);
      if (end - unseen > 2 * EDGE && end < limit) {
        recordUpTo(data, unseen + EDGE);
        unseen = end - EDGE;
      }
      anchor = end;
      at = end;
    }
  }

  private long shortHash(long word) {
    return hasLongKeys ? ParserSteps.hash(word) : ParserSteps.hash(word, Integer.BYTES);
  }

  private long longHash(byte[] data, int at, long word) {
    return hasLongKeys ? ParserSteps.hashOf32(data, at) : ParserSteps.hash(word);
  }

  private void remember(int used) {
    recent2 = RecentOffsets.third(used, recent0, recent1, recent2);
    recent1 = RecentOffsets.second(used, recent0, recent1);
    recent0 = used;
  }

  private void recordUpTo(byte[] data, int end) {
    for (int at = unseen; Bits.isBelow(at, end); at++) {
      long word = Bytes.getLong(data, at);
      shortMatches.add(shortHash(word), at);
      longMatches.add(longHash(data, at, word), at);
    }
    unseen = end;
  }

  /**
   * Looks for a match that gains over {@code margin} more than the best, and tells if it found one.
   */
  private boolean search(byte[] data, int at, int to, int margin) {
    recordUpTo(data, at);
    long word = Bytes.getLong(data, at);
    long shortHash = shortHash(word);
    long longHash = longHash(data, at, word);
    int gainToBeat = gain + margin;
    gain = gainToBeat;
    tryRecent(data, at, to, (char) word, recent0, RECENT_OFFSET_COST);
    tryRecent(data, at, to, (char) word, recent1, RECENT_OFFSET_COST + 1);
    tryRecent(data, at, to, (char) word, recent2, RECENT_OFFSET_COST + 2);
    tryBucket(data, at, to, longMatches, longHash, 0);
    if (gain < SHORT_GAIN || hasLongKeys) {
      tryBucket(data, at, to, shortMatches, shortHash, 0);
    }
    shortMatches.add(shortHash, at);
    longMatches.add(longHash, at);
    unseen = at + 1;
    if (gain > gainToBeat) {
      return true;
    }
    gain -= margin;
    return false;
  }

  private void probeEnd(byte[] data, int at, int limit, int to) {
    int known = Long.BYTES - 1;
    for (int probe = 0; probe < END_PROBES && length > known && at + length < limit; probe++) {
      known = length;
      int ahead = length - ParserSteps.END_PROBE;
      tryBucket(
          data, at, to, longMatches, ParserSteps.hash(Bytes.getLong(data, at + ahead)), ahead);
    }
  }

  private void tryRecent(byte[] data, int at, int to, char pair, int recent, int cost) {
    if (Bytes.getChar(data, at - recent) == pair) {
      int found = ParserSteps.commonLength(data, at - recent, at, to);
      if (literals.costMoreThan(found, cost)) {
        weigh(found, recent, cost);
      }
    }
  }

  /** The hash is that of the bytes {@code ahead} of the position. */
  private void tryBucket(
      byte[] data, int at, int to, PositionBuckets buckets, long hash, int ahead) {
    int bucket = buckets.bucket(hash);
    for (int hits = buckets.hits(hash); hits != 0; hits &= hits - 1) {
      int earlier = buckets.position(bucket + Integer.numberOfTrailingZeros(hits)) - ahead;
      if (earlier >= blockStart) {
        int found = ParserSteps.commonLength(data, earlier, at, to);
        int width = Bits.width(at - earlier);
        if (literals.costMoreThan(found, width)) {
          weigh(found, at - earlier, NEW_OFFSET_COST + width);
        }
      }
    }
  }

  private void weigh(int foundLength, int foundOffset, int cost) {
    int foundGain = foundLength * BYTE_VALUE - cost;
    if (foundGain > gain) {
      gain = foundGain;
      length = foundLength;
      offset = foundOffset;
    }
  }
}
