package io.huffcodec.segment.choosing;

import io.huffcodec.model.columns.cutters.CutTrials;
import io.huffcodec.model.columns.cutters.StretchFinder;
import io.huffcodec.model.columns.cutters.StretchFinder.Stretch;
import io.huffcodec.model.columns.planning.Cutter;
import io.huffcodec.model.columns.planning.RowCollector;
import io.huffcodec.model.matches.MatchList;
import io.huffcodec.model.matches.search.HistoryMatches;
import io.huffcodec.model.matches.search.MatchFinder;
import io.huffcodec.model.matches.search.SearchStrategy;
import io.huffcodec.segment.ColumnsSegment;
import io.huffcodec.segment.SequenceWriter;
import io.huffcodec.segment.SortedSegment;
import io.huffcodec.support.bits.BitWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the stretches of a block that suit columns, and writes them. It serves one thread. */
final class ColumnsChooser {
  private static final int SAMPLE_BYTES = 64 << 10;

  /** The other candidates seldom get below this share of what a quick search makes of a sample. */
  private static final int SURE_PERCENT = 50;

  private final StretchFinder finder = new StretchFinder();
  private final CutTrials trials;
  private final RowCollector rows = new RowCollector();
  private final MatchFinder quickSearch = new MatchFinder(SearchStrategy.SPARSE);
  private final ColumnsSegment.Writer columns;
  private final boolean putsSizeFirst;

  /** Whether a stretch whose values were cut again is also written without that. */
  private final boolean doubtsInnerCuts;

  private boolean hasCutAgain;

  ColumnsChooser(
      EncoderSettings settings, SequenceWriter sequences, SortedSegment.@Nullable Writer sorted) {
    this.trials = new CutTrials(settings.columnEffort());
    this.columns = new ColumnsSegment.Writer(settings.columnEffort(), sequences, sorted);
    this.putsSizeFirst = settings.putsSizeFirst();
    this.doubtsInnerCuts = settings.columnEffort().cutsWritten() > 1;
  }

  List<Stretch> find(byte[] data, int start, int end, @Nullable HistoryMatches history) {
    return finder.find(data, start, end, history == null ? new MatchList() : history.matches);
  }

  /** Writes the stretch as far as it suits columns, and returns where that ends. */
  int write(byte[] data, Stretch stretch, BitWriter out) {
    int mark = out.position();
    int end = stretch.start();
    for (Cutter cutter : trials.rank(data, stretch)) {
      hasCutAgain = false;
      for (int depth : new int[] {RowCollector.MAX_DEPTH, 0}) {
        int rival = out.position();
        int rivalEnd = write(data, stretch, cutter, depth, out);
        if (end == stretch.start()) {
          end = rivalEnd;
        } else if (rivalEnd == end) {
          out.keepShorter(mark, rival);
        } else {
          out.seek(rival);
        }
        if (!doubtsInnerCuts || !hasCutAgain) {
          break;
        }
      }
    }
    return end;
  }

  private int write(byte[] data, Stretch stretch, Cutter cutter, int depth, BitWriter out) {
    int from = stretch.start();
    for (int to = stretch.end(); from < to; ) {
      rows.load(data, from, to);
      hasCutAgain |= trials.cutAndRefine(rows, cutter, depth);
      if (columns.tryWrite(rows, out)) {
        from += rows.taken();
        to = stretch.end();
      } else {
        // A nearly full segment can break a limit once its forms are chosen, so half gets a turn.
        to = to == stretch.end() ? from + rows.taken() / 2 : from;
      }
    }
    return from;
  }

  /** Tells whether columns of this size are so small that no other candidate need be tried. */
  boolean isSure(int size, byte[] data, int start, int end, @Nullable HistoryMatches history) {
    if (putsSizeFirst || end - start < 2 * SAMPLE_BYTES) {
      return false;
    }
    int from = start + (end - start - SAMPLE_BYTES) / 2;
    quickSearch.startBlock(from, from + SAMPLE_BYTES);
    long quickSize =
        quickSearch.quickSize(data, from, from + SAMPLE_BYTES) * (end - start) / SAMPLE_BYTES;
    // The sample cannot see long repeats from further back.
    int copied =
        history == null
            ? 0
            : history.matches.covered(start, end, StretchFinder.COPY_LENGTH, SAMPLE_BYTES);
    return size < (quickSize - quickSize * copied / (end - start)) * SURE_PERCENT / 100;
  }
}
