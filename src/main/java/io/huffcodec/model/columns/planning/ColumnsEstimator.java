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
    for (int i = 0; i < arrangement.columns.size() && bits / Byte.SIZE <= bound; i++) {
      bits += planner.column(arrangement.columns.get(i)).bits();
    }
    return bits / Byte.SIZE;
  }

  /** Returns the bits of columns of one count, which may be each other's keys. */
  public long bits(List<Column> columns) {
    int count = columns.get(0).count;
    // One template, which predicts nothing, stands in for the rows.
    planner.rows(Column.constant(count));
    long bits = 0;
    for (Column column :
        columns.stream().sorted(Comparator.comparingInt(ColumnArrangement::rank)).toList()) {
      bits += planner.column(column).bits();
    }
    return bits;
  }
}
