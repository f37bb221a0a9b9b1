package io.huffcodec.segment.choosing;

import io.huffcodec.model.columns.planning.NestedWriter;
import io.huffcodec.model.columns.planning.WorkBudget;
import io.huffcodec.model.sorting.SortedFormat;
import io.huffcodec.segment.Grain;
import io.huffcodec.segment.MatchesSegment;
import io.huffcodec.segment.SequenceWriter;
import io.huffcodec.segment.SortedSegment;
import io.huffcodec.support.bits.BitWriter;
import org.jspecify.annotations.Nullable;

/**
 * Writes the parts of a columns segment, or a front, in whichever way is shortest. It serves one
 * thread.
 */
final class PartWriter implements NestedWriter {
  /** A matches segment takes about this many bytes before it holds anything. */
  private static final int MIN_MATCHES_BYTES = 24;

  /** Less than this does not repay the tables of a sorted segment. */
  private static final int MIN_SORTED_BYTES = 400;

  /** Once the budget is spent, only a part that takes more than this gets a second try. */
  private static final int MIN_BYTES_IN_HASTE = 2048;

  private final SequenceWriter sequences;
  private final WorkBudget budget;
  private final MatchesWriter matches;
  private final SortedSegment.@Nullable Writer sorted;

  PartWriter(
      MatchesWriter matches,
      SequenceWriter sequences,
      SortedSegment.@Nullable Writer sorted,
      WorkBudget budget) {
    this.budget = budget;
    this.sorted = sorted;
    this.sequences = sequences;
    this.matches = matches;
  }

  @Override
  public void start(int end) {
    matches.startBlock(0, end, null);
  }

  @Override
  public void write(byte[] data, int start, int end, BitWriter out) {
    int first = out.position();
    for (int from = start, to; from < end; from = to) {
      to = Math.min(from + MatchesSegment.MAX_WRITTEN, end);
      int mark = out.position();
      sequences.write(data, from, to, Grain.FINE, out);
      int rival = out.position();
      if (rival - mark > (budget.isSpent() ? MIN_BYTES_IN_HASTE : MIN_MATCHES_BYTES)
          && matches.tryWrite(data, from, to, out)) {
        out.keepShorter(mark, rival);
      }
    }
    sortIfShorter(data, start, end, first, out);
  }

  @Override
  public void sortIfShorter(byte[] data, int start, int end, int mark, BitWriter out) {
    int rival = out.position();
    if (sorted == null
        || rival - mark < (budget.isSpent() ? MIN_BYTES_IN_HASTE : MIN_SORTED_BYTES)) {
      return;
    }
    int pieces = 1 + (end - start - 1) / SortedFormat.MAX_NESTED_LENGTH;
    for (int from = start, to; from < end; from = to) {
      to = from + (end - from) / pieces--;
      if (!sorted.tryWrite(data, from, to, out)) {
        out.seek(rival);
        return;
      }
    }
    out.keepShorter(mark, rival);
  }
}
