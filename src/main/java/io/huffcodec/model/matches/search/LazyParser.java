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

  /** A match this long is not put off. */
  private static final int LONG_ENOUGH = 64;

  /** Of a longer match, only this many positions at each end are recorded. */
  private static final int EDGE = 16;

  /** Below the gain of any match. */
  private static final int NO_MATCH = -64;

  /** Of earlier blocks one position in this many is recorded. A match then grows backwards. */
  private static final int HISTORY_STEP = 3;

  /** From further back, a match of under eight bytes hardly pays. */
  private static final int SHORT_REACH = 256 << 10;

  /** The hash table of long matches doubles for each doubling of the history from this width on. */
  private static final int USUAL_SPAN_BITS = 21;

  private final Positions shortMatches;
  private final Positions longMatches;
  private final int hashBits;
  private final boolean hasLongKeys;
  private final RoughPrices prices = new RoughPrices();
  private int origin;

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
    this.hashBits = hashBits;
    this.shortMatches = new Positions(shortWays);
    this.longMatches = new Positions(longWays);
  }

  @Override
  public void startBlock(byte[] data, int origin, int start, int end) {
    this.origin = origin;
    int span = end - origin;
    int longBits = hashBits + Math.max(Bits.width(span - 1) - USUAL_SPAN_BITS, 0);
    shortMatches.clear(origin, span, ParserSteps.tableBits(span, hashBits - 2));
    longMatches.clear(origin, span, ParserSteps.tableBits(span, longBits));
    unseen = origin;
  }

  @Override
  public void parse(byte[] data, int from, int to, MatchList out) {
    prices.measure(data, from, to);
    int limit = to - ParserSteps.MARGIN - (hasLongKeys ? 32 : 0);
    int anchor = from;
    if (from < limit && !hasLongKeys) {
      // This also brings in what another model has written.
      shortMatches.addAll(
          data, Math.max(unseen, from - SHORT_REACH), from, HISTORY_STEP, Integer.BYTES);
      longMatches.addAll(data, unseen, from, HISTORY_STEP, Long.BYTES);
    }
    unseen = from;
    recent0 = FIRST_RECENT;
    recent1 = SECOND_RECENT;
    recent2 = THIRD_RECENT;
    for (int at = Math.max(from, origin + THIRD_RECENT); at < limit; ) {
      gain = NO_MATCH;
      if (!search(data, at, to, 0)) {
        if (at - anchor >= ParserSteps.PATIENCE) {
          at += ParserSteps.leap(Bytes.getLong(data, at), at - anchor);
          unseen = at + 1;
        }
        at++;
        continue;
      }
      while (length < LONG_ENOUGH
          && at + 1 < limit
          && search(data, at + 1, to, RoughPrices.DELAY)) {
        at++;
      }
      if (!hasLongKeys) {
        probeEnd(data, at, limit, to);
      }
      int end = at + length;
      at -= ParserSteps.lengthBefore(data, at - offset, at, origin, anchor);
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
    tryRecent(data, at, to, (char) word, recent0, 0);
    tryRecent(data, at, to, (char) word, recent1, 1);
    tryRecent(data, at, to, (char) word, recent2, 2);
    tryBucket(data, at, to, longMatches, longHash, 0);
    if (gain < RoughPrices.SHORT_GAIN || hasLongKeys) {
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
    for (int probe = 0;
        probe < ParserSteps.END_PROBES && length > known && at + length < limit;
        probe++) {
      known = length;
      int ahead = length - ParserSteps.END_PROBE;
      tryBucket(
          data, at, to, longMatches, ParserSteps.hash(Bytes.getLong(data, at + ahead)), ahead);
    }
  }

  private void tryRecent(byte[] data, int at, int to, char pair, int recent, int age) {
    if (Bytes.getChar(data, at - recent) == pair) {
      int found = ParserSteps.commonLength(data, at - recent, at, to);
      if (prices.pays(found, age + 1)) {
        weigh(found, recent, RoughPrices.MATCH + age);
      }
    }
  }

  /** The hash is that of the bytes {@code ahead} of the position. */
  private void tryBucket(byte[] data, int at, int to, Positions buckets, long hash, int ahead) {
    int bucket = buckets.bucket(hash);
    for (int hits = buckets.hits(hash); hits != 0; hits &= hits - 1) {
      int earlier = buckets.position(bucket + Integer.numberOfTrailingZeros(hits)) - ahead;
      if (earlier >= origin) {
        int found = ParserSteps.commonLength(data, earlier, at, to);
        if (prices.pays(found, Bits.width(at - earlier))) {
          weigh(found, at - earlier, RoughPrices.ofNewOffset(at - earlier));
        }
      }
    }
  }

  private void weigh(int foundLength, int foundOffset, int cost) {
    int foundGain = foundLength * RoughPrices.LITERAL - cost;
    if (foundGain > gain) {
      gain = foundGain;
      length = foundLength;
      offset = foundOffset;
    }
  }
}
