package io.huffcodec.model.columns;

import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.model.matches.Strategy;
import io.huffcodec.support.bits.BitWriter;
import java.util.function.Function;

/** Writes the fields of a columns segment that follow its length. It is reused. */
public final class TableEncoder {
  /** Shorter texts go with the next, since they cannot pay for codes of their own. */
  private static final int MIN_TEXT_BYTES = 1024;

  private static final int MAX_KEY_SAMPLE = 1 << 14;

  private final NestedWriter planes;
  private final NestedWriter text;
  private final Planner planner;
  private final int patience;

  public TableEncoder(Care care, Function<Strategy, NestedWriter> writers) {
    this.planes = writers.apply(care.planes());
    this.text = writers.apply(care.text());
    ByteSequenceWriter trial =
        care.writesSamples()
            ? writers.apply(Strategy.TWO_HASHES).separately()
            : new SequenceEstimator();
    KeyFinder keys =
        new KeyFinder(Math.min(2 * care.sampleSize(), MAX_KEY_SAMPLE), care.keysTried());
    this.patience = 4 * care.sampleSize();
    this.planner = new Planner(new Meter(care.sampleSize(), trial), keys);
  }

  /** Writes nothing, and returns false, if the table would break a limit. */
  public boolean tryWrite(Table table, BitWriter out) {
    Arrangement arrangement = new Arrangement(table, patience);
    Output output = new Output(planes.separately());
    output.text.writeBytes(arrangement.templates.array(), 0, arrangement.templates.position());
    int values = 0;
    int bytes = 0;
    for (int i = -1; i < arrangement.columns.size(); i++) {
      Plan plan =
          i < 0 ? planner.rows(arrangement.rows) : planner.column(arrangement.columns.get(i));
      plan.writing().accept(output);
      output.textEnds.add(output.text.position());
      values += plan.values();
      bytes += plan.bytes();
    }
    int textLength = output.text.position();
    if (values > Limits.mostValues(table.taken())
        || textLength + bytes > Limits.mostBytes(table.taken())) {
      return false;
    }
    out.writeVarint(arrangement.rows.count);
    out.writeVarint(textLength);
    text.start(textLength);
    int from = 0;
    for (int end : output.textEnds) {
      if (end - from >= MIN_TEXT_BYTES || end == textLength) {
        text.write(output.text.array(), from, end, out);
        from = end;
      }
    }
    out.writeBytes(output.fields.array(), 0, output.fields.position());
    return true;
  }
}
