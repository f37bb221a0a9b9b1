package io.huffcodec.model.columns.planning;

import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.model.columns.ColumnLimits;
import io.huffcodec.model.matches.search.SearchStrategy;
import io.huffcodec.support.bits.BitWriter;

/** Writes the fields of a columns segment that follow its length. It is reused. */
public final class ColumnsEncoder {
  /** Shorter texts go with the next, since they cannot pay for codes of their own. */
  private static final int MIN_TEXT_BYTES = 1024;

  private static final int MAX_KEY_SAMPLE = 1 << 14;

  private final NestedWriter planes;
  private final NestedWriter text;
  private final ColumnPlanner planner;
  private final int patience;
  private final boolean sortsWholeText;

  public ColumnsEncoder(ColumnEffort columnEffort, NestedWriter.Factory writers) {
    this.planes = writers.create(columnEffort.planes(), true);
    this.text = writers.create(columnEffort.text(), true);
    ByteSequenceWriter trial =
        columnEffort.writesSamples()
            ? writers.create(SearchStrategy.TWO_HASHES, false).separately()
            : new SequenceEstimator();
    KeyFinder keys =
        new KeyFinder(
            Math.min(2 * columnEffort.sampleSize(), MAX_KEY_SAMPLE), columnEffort.keysTried());
    this.sortsWholeText = columnEffort.text().isPriced();
    this.patience = 4 * columnEffort.sampleSize();
    this.planner =
        new ColumnPlanner(new ColumnCostEstimator(columnEffort.sampleSize(), trial), keys);
  }

  /** Writes nothing, and returns false, if the rows would break a limit. */
  public boolean tryWrite(RowCollector rows, BitWriter out) {
    ColumnArrangement arrangement = new ColumnArrangement(rows, patience);
    ColumnsOutput output = new ColumnsOutput(planes.separately());
    output.text.writeBytes(arrangement.templates.array(), 0, arrangement.templates.position());
    int values = 0;
    int bytes = 0;
    for (int i = -1; i < arrangement.columns.size(); i++) {
      ColumnPlan plan =
          i < 0 ? planner.rows(arrangement.rows) : planner.column(arrangement.columns.get(i));
      plan.writing().accept(output);
      output.textEnds.add(output.text.position());
      values += plan.values();
      bytes += plan.bytes();
    }
    int textLength = output.text.position();
    if (values > ColumnLimits.mostValues(rows.taken())
        || textLength + bytes > ColumnLimits.mostBytes(rows.taken())) {
      return false;
    }
    out.writeVarint(arrangement.rows.count);
    out.writeVarint(textLength);
    text.start(textLength);
    int from = 0;
    int mark = out.position();
    for (int end : output.textEnds) {
      if (end - from >= MIN_TEXT_BYTES || end == textLength) {
        text.write(output.text.array(), from, end, out);
        from = end;
      }
    }
    if (sortsWholeText) {
      // Columns may share strings, which sorting each by itself cannot see.
      text.sortIfShorter(output.text.array(), 0, textLength, mark, out);
    }
    out.writeBytes(output.fields.array(), 0, output.fields.position());
    return true;
  }
}
