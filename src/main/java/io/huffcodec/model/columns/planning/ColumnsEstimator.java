package io.huffcodec.model.columns.planning;

import io.huffcodec.model.columns.writing.Column;
import io.huffcodec.support.bits.BitWriter;
import java.util.Comparator;
import java.util.List;

/**
 * Tells what some rows would take as a columns segment, by planning them in haste. It is reused.
 */
public final class ColumnsEstimator {
  private static final int SAMPLE_SIZE = 256;

  /** Of more columns, only about this many are planned, and the rest are taken to be alike. */
  private static final int MOST_COLUMNS = 128;

  /** So many neighbours are planned together, since they may be each other's keys. */
  private static final int NEIGHBOURS = 16;

  private final SequenceEstimator sequences = new SequenceEstimator();
  private final ColumnPlanner planner;
  private final BitWriter templates = new BitWriter();

  public ColumnsEstimator(WorkBudget budget) {
    planner =
        new ColumnPlanner(
            new ColumnCostEstimator(SAMPLE_SIZE, sequences, budget),
            new KeyFinder(SAMPLE_SIZE, 1, budget));
  }

  /** Returns the bytes, or gives up with any size above {@code bound}. */
  public long size(CutRows rows, long bound) {
    ColumnArrangement arrangement = new ColumnArrangement(rows, 4 * SAMPLE_SIZE);
    templates.seek(0);
    BitWriter plain = arrangement.templates.bytes;
    sequences.write(plain.array(), 0, plain.position(), templates);
    long bits = templates.bitPosition() + planner.rows(arrangement.rows).bits();
    long room = bound > Integer.MAX_VALUE ? bound : Byte.SIZE * (bound + 1) - bits;
    return (bits + bits(arrangement.columns, room)) / Byte.SIZE;
  }

  /** Returns the bits of columns of one count, which may be each other's keys. */
  public long bits(List<Column> columns) {

    // One template, which predicts nothing, stands in for the rows.
    planner.rows(Column.constant(columns.get(0).count));
    return bits(
        columns.stream().sorted(Comparator.comparingInt(ColumnArrangement::rank)).toList(),
        Long.MAX_VALUE);
  }

  private long bits(List<Column> columns, long bound) {
    int step = 1 + (columns.size() - 1) / MOST_COLUMNS;
    long bits = 0;
    int planned = 0;
    for (int i = 0; i < columns.size() && bits < bound; i++) {
      if (i / NEIGHBOURS % step == 0) {
        bits += planner.column(columns.get(i)).bits();
        planned++;
      }
    }
    return bits * columns.size() / Math.max(planned, 1);
  }
}
