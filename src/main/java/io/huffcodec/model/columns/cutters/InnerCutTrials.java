package io.huffcodec.model.columns.cutters;

import io.huffcodec.support.bits.Bytes;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses the columns whose values had better be cut again, by estimates. It is reused. */
final class InnerCutTrials {
  /** A column is tried only if it holds this percentage of the text. */
  private static final int MIN_SHARE_PERCENT = 3;

  /** A column with fewer new values is cheap as a dictionary. */
  private static final int MIN_NEW_PERCENT = 10;

  /** On a sample of fewer values, every inner column would look too short to pay. */
  private static final int SAMPLE_VALUES = 48;

  private static final int MAX_SAMPLE_BYTES = 256 << 10;

  // Values that are shorter on average, plain or coded, have nothing to gain.
  private static final int MIN_VALUE_BYTES = 6;
  private static final int MIN_CODED_BITS = 12;

  /** The name of the one column of a sample. */
  private static final long SAMPLED = 0;

  private static final Cutter EACH_LINE =
      (rows, parent, from, to) -> {
        for (int at = from, end; at < to && !rows.isFull(); at = end + 1) {
          end = Bytes.indexOf(rows.text(), at, to, '\n');
          rows.value(SAMPLED, at, end);
          rows.endRow(Math.min(end + 1, to));
        }
      };

  private static final Cutter AS_FIXED_TEXT = (rows, parent, from, to) -> {};

  private final CutScorer scorer;
  private final TextSample sample = new TextSample();
  private final RowCollector sampleRows = new RowCollector();

  InnerCutTrials(CutScorer scorer) {
    this.scorer = scorer;
  }

  /** Returns the inner cutters by the names of their columns. */
  Map<Long, Cutter> choose(RowCollector rows) {
    Map<Long, Cutter> cuts = new HashMap<>();
    for (NamedColumn column : rows.namedColumns()) {
      Cutter inner =
          !scorer.budget.isSpent() && isLarge(column, rows.taken())
              ? bestCut(rows.text(), column)
              : null;
      if (inner != null) {
        cuts.put(column.name(), inner);
      }
    }
    return cuts;
  }

  private static boolean isLarge(NamedColumn column, int textBytes) {
    int bytes = column.estimatedBytes();
    return column.count() >= SAMPLE_VALUES / 2
        && 100L * bytes >= (long) MIN_SHARE_PERCENT * textBytes
        && bytes >= MIN_VALUE_BYTES * column.count();
  }

  /** Returns null if the values are best left whole. */
  private @Nullable Cutter bestCut(byte[] text, NamedColumn column) {
    int percentNew = column.percentNew();
    if (percentNew < MIN_NEW_PERCENT) {
      return null;
    }
    int count = loadSample(text, column);
    long whole = scorer.size(sampleRows, EACH_LINE, Map.of(), Long.MAX_VALUE);
    if (Byte.SIZE * whole < (long) MIN_CODED_BITS * count) {
      return null;
    }
    // Whole values gain more from a dictionary than a sample shows.
    long toBeat = whole * (100 - CutScorer.MARGIN_PERCENT - (100 - percentNew) / 5) / 100;
    Cutter best = null;
    for (Cutter content : Proposals.forValues(sample)) {
      Cutter inner = new InnerCutter(content);
      long size = scorer.size(sampleRows, EACH_LINE, Map.of(SAMPLED, inner), toBeat);
      if (size < toBeat
          && (content instanceof JsonCutter || !(sampleRows.areWide() || looksLikeProse(size)))) {
        toBeat = size * (100 - CutScorer.MARGIN_PERCENT) / 100;
        best = inner;
      }
    }
    return best;
  }

  /** Judges the latest cut. The estimate of whole values misses the phrases that many share. */
  private boolean looksLikeProse(long size) {
    return CutScorer.flatters(sampleRows)
        || 100 * size
            >= (100 - CutScorer.MARGIN_PERCENT)
                * scorer.size(sampleRows, AS_FIXED_TEXT, Map.of(), Long.MAX_VALUE);
  }

  /** Returns the count of values in the sample. */
  private int loadSample(byte[] text, NamedColumn column) {
    int bytes = column.estimatedBytes();
    int forEnoughValues = (int) ((long) SAMPLE_VALUES * bytes / column.count());
    int count =
        sample.takeValues(
            text,
            column,
            Math.max(CutScorer.sampleBytes(bytes), Math.min(forEnoughValues, MAX_SAMPLE_BYTES)));
    sampleRows.load(sample.bytes, 0, sample.length);
    return count;
  }
}
