package io.huffcodec.model.columns.planning;

import io.huffcodec.support.bits.BitWriter;

/**
 * Tells what some rows would take as a columns segment, by planning them in haste. It is reused.
 */
public final class ColumnsEstimator {
  private static final int SAMPLE_SIZE = 256;

  private final SequenceEstimator sequences = new SequenceEstimator();
  private final ColumnPlanner planner =
      new ColumnPlanner(
          new ColumnCostEstimator(SAMPLE_SIZE, sequences), new KeyFinder(SAMPLE_SIZE, 1));
  private final BitWriter templates = new BitWriter();

  public long size(RowCollector rows) {
    ColumnArrangement arrangement = new ColumnArrangement(rows, 4 * SAMPLE_SIZE);
    templates.seek(0);
    sequences.write(arrangement.templates.array(), 0, arrangement.templates.position(), templates);
    long bits = templates.bitPosition() + planner.rows(arrangement.rows).bits();
    for (Column column : arrangement.columns) {
      bits += planner.column(column).bits();
    }
    return bits / Byte.SIZE;
  }
}
