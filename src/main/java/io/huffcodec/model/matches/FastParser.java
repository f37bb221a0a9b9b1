package io.huffcodec.model.matches;

import static io.huffcodec.model.matches.MatchCodes.FIRST_RECENT;

import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;

/** Takes the first match of eight bytes or more that one hash table offers. */
final class FastParser implements Parser {
  private final PositionTables tables;
  private final int step;
  private final int haste;
  private int[] table = Empty.INTS;
  private int blockStart;

  /**
   * Makes a parser that looks at two positions at a time.
   *
   * @param step how far to move on if neither has a match
   * @param haste the step grows by one for each 2<sup>haste</sup> literals in a row
   */
  FastParser(int tableBits, int step, int haste) {
    this.tables = new PositionTables(tableBits);
    this.step = step;
    this.haste = haste;
  }

  @Override
  public void startBlock(int start, int end) {
    blockStart = start;
    table = tables.forBlock(end - start);
  }

  @Override
  public void parse(byte[] data, int from, int to, MatchList out) {
    int[] last = table;
    int limit = to - Search.MARGIN;
    int anchor = from;
    int latest = FIRST_RECENT;
    for (int at = from + 1; at < limit; ) {
      long word = Bytes.getLong(data, at);
      long nextWord = Bytes.getLong(data, at + 1);
      int earlier = PositionTables.swap(last, Search.hash(word), blockStart, at);
      int nextEarlier = PositionTables.swap(last, Search.hash(nextWord), blockStart, at + 1);
      // Both loads start before any branch, so that their cache misses overlap.
      long found = Bytes.getLong(data, earlier);
      long nextFound = Bytes.getLong(data, nextEarlier);
      if (Search.resumes(data, at, word, latest)) {
        at += Search.RESUME_GAP;
        earlier = at - latest;
      } else if (found != word) {
        if (nextFound != nextWord) {
          int run = at - anchor;
          at += step + (run < Search.PATIENCE ? run >>> haste : Search.leap(word, run));
          continue;
        }
        at++;
        earlier = nextEarlier;
      }
      int end = at + Search.commonLength(data, earlier, at, to);
      latest = at - earlier;
      at -= Search.lengthBefore(data, earlier, at, blockStart, anchor);
      out.add(at, end, latest);
      anchor = end;
      at = end;
      if (end < limit) {
        PositionTables.swap(last, Search.hash(Bytes.getLong(data, end - 2)), blockStart, end - 2);
      }
    }
  }
}
