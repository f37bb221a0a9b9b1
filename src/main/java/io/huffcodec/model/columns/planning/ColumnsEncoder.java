package io.huffcodec.model.columns.planning;

import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.model.columns.ColumnLimits;
import io.huffcodec.model.columns.writing.ColumnsOutput;
import io.huffcodec.model.matches.search.SearchStrategy;
import io.huffcodec.support.bits.BitWriter;
import java.util.ArrayList;
import java.util.List;

/** Has each column of a segment planned, and written as planned. It is reused. */
public final class ColumnsEncoder {
  /** Shorter texts go with the next, since they cannot pay for codes of their own. */
  private static final int MIN_TEXT_BYTES = 1024;

  private static final int MAX_KEY_SAMPLE = 1 << 14;

  private final NestedWriter planes;
  private final NestedWriter text;
  private final ColumnPlanner planner;
  private final int patience;
  private final boolean sortsWholeText;

  public ColumnsEncoder(
      ColumnEffort columnEffort, NestedWriter.Factory writers, WorkBudget budget) {
    this.planes = writers.create(columnEffort.planes(), true);
    this.text = writers.create(columnEffort.text(), true);
    ByteSequenceWriter trial =
        columnEffort.writesSamples()
            ? writers.create(SearchStrategy.TWO_HASHES, false).separately()
            : new SequenceEstimator();
    KeyFinder keys =
        new KeyFinder(
            Math.min(2 * columnEffort.sampleSize(), MAX_KEY_SAMPLE),
            columnEffort.keysTried(),
            budget);
    this.sortsWholeText = columnEffort.text().isPriced();
    this.patience = 4 * columnEffort.sampleSize();
    this.planner =
        new ColumnPlanner(new ColumnCostEstimator(columnEffort.sampleSize(), trial, budget), keys);
  }

  /** Writes nothing, and returns false, if the rows would break a limit. */
  public boolean tryWrite(CutRows rows, BitWriter out) {
    ColumnArrangement arrangement = new ColumnArrangement(rows, patience);
    ColumnsOutput output = new ColumnsOutput(arrangement.templates, planes.separately());
    List<Integer> textEnds = new ArrayList<>();
    int values = 0;
    int bytes = 0;
    for (int i = -1; i < arrangement.columns.size(); i++) {
      ColumnPlan plan =
          i < 0 ? planner.rows(arrangement.rows) : planner.column(arrangement.columns.get(i));
      plan.writing().accept(output);
      textEnds.add(output.text.position());
      values += plan.values();
      bytes += plan.bytes();
    }
    int textLength = output.text.position();
    if (values > ColumnLimits.mostValues(rows.length())
        || textLength + bytes > ColumnLimits.mostBytes(rows.length())) {
      return false;
    }
    output.writeTo(
        out, arrangement.rows.count, (all, start, end, to) -> writeText(all, textEnds, to));
    return true;
  }

  private void writeText(byte[] all, List<Integer> ends, BitWriter out) {
    int length = ends.get(ends.size() - 1);
    text.start(length);
    int from = 0;
    int mark = out.position();
    for (int end : ends) {
      if (end - from >= MIN_TEXT_BYTES || end == length) {
        text.write(all, from, end, out);
        from = end;
      }
    }
    if (sortsWholeText) {
      // Columns may share strings, which sorting each by itself cannot see.
      text.sortIfShorter(all, 0, length, mark, out);
    }
  }
}
