package io.huffcodec.model.matches.search;

import static io.huffcodec.model.matches.MatchCodes.FIRST_RECENT;

import io.huffcodec.model.matches.MatchList;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;

/** Takes the first match of eight bytes or more that one hash table offers. */
final class FastParser implements Parser {
  private final BlockPositions positions;
  private final int step;
  private final int haste;
  private int[] slots = Empty.INTS;
  private int blockStart;

  /**
   * Makes a parser that looks at two positions at a time.
   *
   * @param step how far to move on if neither has a match
   * @param haste the step grows by one for each 2<sup>haste</sup> literals in a row
   */
  FastParser(int hashBits, int step, int haste) {
    this.positions = new BlockPositions(hashBits);
    this.step = step;
    this.haste = haste;
  }

  @Override
  public void startBlock(int start, int end) {
    blockStart = start;
    slots = positions.forBlock(end - start);
  }

  @Override
  public void parse(byte[] data, int from, int to, MatchList out) {
    int[] last = slots;
    int limit = to - ParserSteps.MARGIN;
    int anchor = from;
    int latest = FIRST_RECENT;
    for (int at = from + 1; at < limit; ) {
      long word = Bytes.getLong(data, at);
      long nextWord = Bytes.getLong(data, at + 1);
      int earlier = BlockPositions.swap(last, ParserSteps.hash(word), blockStart, at);
      int nextEarlier = BlockPositions.swap(last, ParserSteps.hash(nextWord), blockStart, at + 1);
      // Both loads start before any branch, so that their cache misses overlap.
      long found = Bytes.getLong(data, earlier);
      long nextFound = Bytes.getLong(data, nextEarlier);
      if (ParserSteps.resumes(data, at, word, latest)) {
        at += ParserSteps.RESUME_GAP;
        earlier = at - latest;
      } else if (found != word) {
        if (nextFound != nextWord) {
          int run = at - anchor;
          at += step + (run < ParserSteps.PATIENCE ? run >>> haste : ParserSteps.leap(word, run));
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
        BlockPositions.swap(
            last, ParserSteps.hash(Bytes.getLong(data, end - 2)), blockStart, end - 2);
      }
    }
  }
}
