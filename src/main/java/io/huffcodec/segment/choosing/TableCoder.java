package io.huffcodec.segment.choosing;

import io.huffcodec.model.columns.Table;
import io.huffcodec.model.columns.cutters.TableFinder;
import io.huffcodec.model.columns.cutters.TableFinder.Stretch;
import io.huffcodec.model.matches.Lookback;
import io.huffcodec.model.matches.MatchFinder;
import io.huffcodec.model.matches.Strategy;
import io.huffcodec.segment.ColumnsSegment;
import io.huffcodec.segment.SequenceWriter;
import io.huffcodec.support.bits.BitWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the tables of a block and writes them by column. It serves one thread. */
final class TableCoder {
  private static final int SAMPLE_BYTES = 64 << 10;

  /** The other candidates seldom get below this share of what a quick search makes of a sample. */
  private static final int SURE_PERCENT = 50;

  private final TableFinder finder = new TableFinder();
  private final Table table = new Table();
  private final MatchFinder quickSearch = new MatchFinder(Strategy.SPARSE);
  private final ColumnsSegment.Writer columns;
  private final boolean putsSizeFirst;

  TableCoder(EncoderSettings settings, SequenceWriter sequences) {
    this.columns = new ColumnsSegment.Writer(settings.care(), sequences);
    this.putsSizeFirst = settings.putsSizeFirst();
  }

  List<Stretch> find(byte[] data, int start, int end) {
    return finder.find(data, start, end);
  }

  /** Writes the stretch as far as it suits columns, and returns where that ends. */
  int write(byte[] data, Stretch stretch, BitWriter out) {
    int from = stretch.start();
    while (from < stretch.end()) {
      cut(data, stretch, from, stretch.end());
      // Nearly full tables can break a limit once their forms are chosen.
      if (!table.repeatsItsTemplates()
          || !(columns.tryWrite(table, out) || tryHalf(data, stretch, from, out))) {
        break;
      }
      from += table.taken();
    }
    return from;
  }

  private boolean tryHalf(byte[] data, Stretch stretch, int from, BitWriter out) {
    cut(data, stretch, from, from + (table.taken() + 1) / 2);
    return columns.tryWrite(table, out);
  }

  private void cut(byte[] data, Stretch stretch, int from, int to) {
    table.start(data, from, to);
    stretch.cutter().cut(table);
  }

  /** Tells whether columns of this size are so small that no other candidate need be tried. */
  boolean isSure(int size, byte[] data, int start, int end, @Nullable Lookback lookback) {
    if (putsSizeFirst || end - start < 2 * SAMPLE_BYTES) {
      return false;
    }
    int from = start + (end - start - SAMPLE_BYTES) / 2;
    quickSearch.startBlock(from, from + SAMPLE_BYTES);
    long quickSize =
        quickSearch.quickSize(data, from, from + SAMPLE_BYTES) * (end - start) / SAMPLE_BYTES;
    // The sample cannot see that the table is a copy of an earlier one.
    int copied = lookback == null ? 0 : lookback.matches.covered(start, end, SAMPLE_BYTES);
    return size < (quickSize - quickSize * copied / (end - start)) * SURE_PERCENT / 100;
  }
}
