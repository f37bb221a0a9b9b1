package io.huffcodec.model.matches.search;

import static io.huffcodec.model.matches.MatchCodes.FIRST_RECENT;

import io.huffcodec.model.matches.MatchList;
import io.huffcodec.support.bits.Bits;
import io.huffcodec.support.bits.Bytes;

/**
 * Looks for a match of eight bytes at two positions, and takes a shorter one only if there is none.
 */
final class TwoHashParser implements Parser {
  private static final int MOST_SHORT_BYTES = 6;

  private final Positions longPositions = new Positions(1);
  private final Positions shortPositions = new Positions(1);
  private final RoughPrices prices = new RoughPrices();
  private final int leastBytes;
  private final int haste;

  private int blockStart;
  private int shortBytes;

  /**
   * Makes a parser.
   *
   * @param leastBytes how many bytes the search for shorter matches hashes, unless literals are
   *     cheap
   * @param haste the step grows by one for each 2<sup>haste</sup> literals in a row
   */
  TwoHashParser(int leastBytes, int haste) {
    this.leastBytes = leastBytes;
    this.haste = haste;
  }

  @Override
  public void startBlock(byte[] data, int origin, int start, int end) {
    blockStart = start;
    longPositions.clear(start, end - start, ParserSteps.tableBits(end - start, 17));
    shortPositions.clear(start, end - start, ParserSteps.tableBits(end - start, 15));
  }

  @Override
  public void parse(byte[] data, int from, int to, MatchList out) {
    prices.measure(data, from, to);
    shortBytes = prices.areLiteralsCheap() ? MOST_SHORT_BYTES : leastBytes;
    int limit = to - ParserSteps.MARGIN;
    int anchor = from;
    int latest = FIRST_RECENT;
    for (int at = from + 1; at < limit; ) {
      long word = Bytes.getLong(data, at);
      int earlier = swapLong(word, at);
      int shortEarlier = swapShort(word, at);
      int first = at;
      if (ParserSteps.resumes(data, at, word, latest)) {
        at += ParserSteps.RESUME_GAP;
        earlier = at - latest;
      } else if (Bytes.getLong(data, earlier) != word) {
        if (Bytes.getInt(data, shortEarlier) != (int) word) {
          int run = at - anchor;
          at += 1 + (run < ParserSteps.PATIENCE ? run >>> haste : ParserSteps.leap(word, run));
          continue;
        }
        long nextWord = Bytes.getLong(data, at + 1);
        earlier = swapLong(nextWord, at + 1);
        if (Bytes.getLong(data, earlier) == nextWord) {
          at++;
        } else if (prices.pays(
            ParserSteps.equalOfEight(data, shortEarlier, at), Bits.width(at - shortEarlier))) {
          earlier = shortEarlier;
        } else {
          at += 2;
          continue;
        }
      }
      int end = at + ParserSteps.commonLength(data, earlier, at, to);
      boolean isNew = at - earlier != latest;

      latest = at - earlier;
      if (isNew && end < limit) {
        int probe = Math.max(end - ParserSteps.END_PROBE, at + 1);
        long probeWord = Bytes.getLong(data, probe);
        int other = swapLong(probeWord, probe);
        if (other < probe && Bytes.getLong(data, other) == probeWord) {
          int otherEnd = probe + ParserSteps.commonLength(data, other, probe, to);
          int otherStart = probe - ParserSteps.lengthBefore(data, other, probe, blockStart, anchor);
          if (otherStart <= at + 2 && otherEnd - otherStart > end - at + 1) {
            at = otherStart;
            end = otherEnd;
            latest = probe - other;
          }
        }
      }
      at -= ParserSteps.lengthBefore(data, at - latest, at, blockStart, anchor);
      out.add(at, end, latest);
      anchor = end;
      at = end;
      if (end < limit) {
        recordInside(data, first + 2, end - 2);
      }
    }
  }

  private void recordInside(byte[] data, int early, int late) {
    long earlyWord = Bytes.getLong(data, early);
    swapLong(earlyWord, early);
    swapShort(earlyWord, early);
    long lateWord = Bytes.getLong(data, late);
    swapLong(lateWord, late);
    swapShort(lateWord >>> Byte.SIZE, late + 1);
  }

  private int swapLong(long word, int at) {
    return longPositions.swap(ParserSteps.hash(word), at);
  }

  private int swapShort(long word, int at) {
    return shortPositions.swap(ParserSteps.hash(word, shortBytes), at);
  }
}
