package io.huffcodec.model.matches.search;

import static io.huffcodec.model.matches.MatchCodes.FIRST_RECENT;

import io.huffcodec.model.matches.MatchList;
import io.huffcodec.support.bits.Bytes;

/** Takes the first match of eight bytes or more that one hash table offers. */
final class FastParser implements Parser {
  private static final int HASH_BITS = 15;

  /** How far to move on if neither of two positions has a match. */
  private static final int STEP = 4;

  /** The step grows by one for each 2<sup>HASTE</sup> literals in a row. */
  private static final int HASTE = 3;

  private final Positions last = new Positions(1);
  private int blockStart;

  @Override
  public void startBlock(byte[] data, int origin, int start, int end) {
    blockStart = start;
    last.clear(start, end - start, ParserSteps.tableBits(end - start, HASH_BITS));
  }

  @Override
  public void parse(byte[] data, int from, int to, MatchList out) {

    int limit = to - ParserSteps.MARGIN;
    int anchor = from;
    int latest = FIRST_RECENT;
    for (int at = from + 1; at < limit; ) {
      long word = Bytes.getLong(data, at);
      long nextWord = Bytes.getLong(data, at + 1);
      int earlier = last.swap(ParserSteps.hash(word), at);
      int nextEarlier = last.swap(ParserSteps.hash(nextWord), at + 1);
      // Both loads start before any branch, so that their cache misses overlap.
      long found = Bytes.getLong(data, earlier);
      long nextFound = Bytes.getLong(data, nextEarlier);
      if (ParserSteps.resumes(data, at, word, latest)) {
        at += ParserSteps.RESUME_GAP;
        earlier = at - latest;
      } else if (found != word) {
        if (nextFound != nextWord) {
          int run = at - anchor;
          at += STEP + (run < ParserSteps.PATIENCE ? run >>> HASTE : ParserSteps.leap(word, run));
          continue;
        }
        at++;
        earlier = nextEarlier;
      }
      int end = at + ParserSteps.commonLength(data, earlier, at, to);
      latest = at - earlier;
      at -= ParserSteps.lengthBefore(data, earlier, at, blockStart, anchor);
      out.add(at, end, latest);
      anchor = end;
      at = end;
      if (end < limit) {
        last.swap(ParserSteps.hash(Bytes.getLong(data, end - 2)), end - 2);
      }
    }
  }
}
