package io.huffcodec.model.ranges.finding;

import io.huffcodec.model.ranges.Range;
import io.huffcodec.model.ranges.RangeKind;
import java.util.ArrayList;
import java.util.List;

/** Takes all the blocks of a member in their order, and finds the ranges to prepare in each. */
public final class RangeFinder {
  private final TarFinder tar = new TarFinder();
  private final CodeFinder code = new CodeFinder();

  /** Returns ranges in their order, of which none overlaps another. */
  public List<Range> find(byte[] data, int start, int end) {
    List<Range> apart = new ArrayList<>();
    tar.find(data, start, end, apart);
    List<Range> all = new ArrayList<>();
    int at = start;
    for (Range header : apart) {
      code.find(data, start, at, start + header.start(), all);
      code.endProgram();
      all.add(header);
      at = start + header.end();
    }
    code.find(data, start, at, end, all);
    return all;
  }

  /** Adds a range, or makes the last one longer if it goes on from that. */
  static void add(Range range, List<Range> out) {
    Range last = out.isEmpty() ? null : out.get(out.size() - 1);
    boolean goesOn =
        last != null
            && last.kind() == range.kind()
            && last.end() == range.start()
            && (range.kind() == RangeKind.APART
                || last.address() + last.length() == range.address());
    if (last != null && goesOn) {
      out.set(out.size() - 1, new Range(last.kind(), last.start(), range.end(), last.address()));
    } else {
      out.add(range);
    }
  }
}
