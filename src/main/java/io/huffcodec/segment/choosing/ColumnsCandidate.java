package io.huffcodec.segment.choosing;

import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.model.columns.cutters.CutTrials;
import io.huffcodec.model.columns.cutters.Cutter;
import io.huffcodec.model.columns.cutters.RowCollector;
import io.huffcodec.model.columns.cutters.StretchFinder.Stretch;
import io.huffcodec.model.columns.planning.ColumnEffort;
import io.huffcodec.model.columns.planning.ColumnsEncoder;
import io.huffcodec.model.columns.planning.WorkBudget;
import io.huffcodec.segment.ColumnsSegment;
import io.huffcodec.segment.Grain;
import io.huffcodec.segment.SequenceWriter;
import io.huffcodec.segment.SortedSegment;
import io.huffcodec.support.bits.BitWriter;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes a stretch of text as columns. */
final class ColumnsCandidate implements Candidate {
  // What columns usually take of the size that a sample suggests, by the length of the stretch.
  private static final int PART_PERCENT = 100;
  private static final int USUAL_PERCENT = 40;
  private static final int BYTES_FOR_A_PERCENT = 8 << 10;

  private final WorkBudget budget;
  private final CutTrials trials;
  private final Supplier<ColumnsEncoder> encoders;
  private final ByteSequenceWriter leftovers;

  /** Whether a stretch whose values were cut again is also written without that. */
  private final boolean doubtsInnerCuts;

  private boolean hasCutAgain;
  private List<Cutter> cutters = List.of();

  /** What to expect of the size that a sample suggests. */
  private int percent;

  /** What to expect of wide rows, or 0 for others. */
  private long ofWideRows;

  ColumnsCandidate(
      ColumnEffort effort,
      SequenceWriter sequences,
      SortedSegment.@Nullable Writer sorted,
      WorkBudget budget) {
    this.budget = budget;
    this.trials = new CutTrials(effort, budget);
    this.encoders =
        () ->
            new ColumnsEncoder(
                effort,
                (strategy, maySort) ->
                    new PartWriter(
                        new MatchesWriter(strategy, sequences),
                        sequences,
                        maySort ? sorted : null,
                        budget),
                budget);
    this.leftovers = sequences.at(Grain.FAST);
    this.doubtsInnerCuts = effort.writesRivals();
  }

  /** Chooses the cuts for the calls that follow. */
  void aim(byte[] data, Stretch stretch, boolean isPart) {
    cutters = trials.rank(data, stretch);
    ofWideRows = trials.estimateIfWide(data, stretch, cutters.get(0));
    int forPart = PART_PERCENT - (stretch.end() - stretch.start()) / BYTES_FOR_A_PERCENT;
    percent = stretch.hasClearSyntax() ? 0 : Math.max(isPart ? forPart : 0, USUAL_PERCENT);
  }

  /**
   * Columns gain more from length than any other model, and with a clear syntax far more than a
   * sample shows. A short part of a block must also make up for parting its neighbours.
   */
  @Override
  public long estimate(Sample sample) {
    if (ofWideRows > 0 || percent == 0) {
      return ofWideRows > 0 ? ofWideRows : UNJUDGED;
    }
    Candidate first =
        Candidate.of(
            (data, start, end, out) ->
                write(data, start, end, cutters.get(0), RowCollector.MAX_DEPTH, out));

    return sample.sizeUnder(first) * percent / 100;
  }

  @Override
  public boolean tryWrite(byte[] data, int start, int end, BitWriter out) {
    int mark = out.position();
    for (Cutter cutter : cutters) {
      hasCutAgain = false;
      for (int depth : new int[] {RowCollector.MAX_DEPTH, 0}) {
        int rival = out.position();
        if (rival > mark && budget.isSpent()) {
          return true;
        }
        write(data, start, end, cutter, depth, out);
        if (rival > mark) {
          out.keepShorter(mark, rival);
        }
        if (!doubtsInnerCuts || !hasCutAgain) {
          break;
        }
      }
    }
    return true;
  }

  private void write(byte[] data, int start, int end, Cutter cutter, int depth, BitWriter out) {
    // Their arrays are large, and must make way for those of the other models.
    RowCollector rows = new RowCollector();
    ColumnsEncoder encoder = encoders.get();
    int from = start;
    for (int to = end; from < to; ) {
      rows.load(data, from, to);
      hasCutAgain |= trials.cutAndRefine(rows, cutter, depth);
      int mark = out.position();
      ColumnsSegment.start(rows.taken(), out);
      if (encoder.tryWrite(rows.result(), out)) {
        from += rows.taken();
        to = end;
      } else {
        out.seek(mark);
        // A nearly full segment can break a limit once its forms are chosen, so half gets a turn.
        to = to == end ? from + rows.taken() / 2 : from;
      }
    }
    leftovers.write(data, from, end, out);
  }
}
