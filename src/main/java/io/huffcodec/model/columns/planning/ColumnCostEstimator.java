package io.huffcodec.model.columns.planning;

import io.huffcodec.huffman.code.Stripes;
import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.model.columns.NumberPlanes;
import io.huffcodec.model.columns.writing.Column;
import io.huffcodec.support.bits.BitWriter;

/** Tells what numbers and texts would take, from a sample of them. It is reused. */
final class ColumnCostEstimator {
  private static final int STRIPES = 4;

  /** A sample of text has about this many bytes for each number in a sample of numbers. */
  private static final int TEXT_BYTES = 4;

  /** The size of a sample once the budget is spent. */
  private static final int HASTY_SAMPLE_SIZE = 48;

  // The work of a trial.
  private static final int UNITS_FOR_A_TRIAL = 1500;
  private static final int UNITS_FOR_A_BYTE = 10;

  private final WorkBudget budget;
  private final int sampleSize;
  private final ByteSequenceWriter trial;
  private final BitWriter sample = new BitWriter();
  private final BitWriter written = new BitWriter();

  /** Samples {@code sampleSize} numbers, and sees what {@code trial} makes of them. */
  ColumnCostEstimator(int sampleSize, ByteSequenceWriter trial, WorkBudget budget) {
    this.budget = budget;
    this.sampleSize = sampleSize;
    this.trial =
        (data, start, end, out) -> {
          budget.spend(UNITS_FOR_A_TRIAL + (long) UNITS_FOR_A_BYTE * (end - start));
          trial.write(data, start, end, out);
        };
  }

  private int sampleSize() {
    return budget.isSpent() ? HASTY_SAMPLE_SIZE : sampleSize;
  }

  long numberBits(long[] numbers, int from, int to) {
    if (from == to) {
      return 0;
    }
    Stripes stripes = stripes(from, to, sampleSize());
    long[] taken = new long[stripes.sampled()];
    for (int stripe = 0; stripe < stripes.count(); stripe++) {
      System.arraycopy(
          numbers, stripes.start(stripe), taken, stripe * stripes.length(), stripes.length());
    }
    written.seek(0);
    NumberPlanes.write(taken, 0, taken.length, trial, written);
    return stripes.scale(written.bitPosition());
  }

  long textBits(Column column) {
    Stripes stripes = textStripes(column);
    sample.seek(0);
    for (int stripe = 0; stripe < stripes.count(); stripe++) {
      column.writeText(stripes.start(stripe), stripes.end(stripe), sample);
    }
    written.seek(0);
    trial.write(sample.array(), 0, sample.position(), written);
    return stripes.scale(written.bitPosition());
  }

  long positionBits(Column column) {
    Stripes stripes = textStripes(column);
    int count = stripes.sampled();
    int first = (column.count - count) / 2;
    written.seek(0);
    column.writePositions(first, first + count, trial, written);
    return stripes.scale(written.bitPosition());
  }

  private Stripes textStripes(Column column) {
    long size =
        (long) sampleSize() * TEXT_BYTES * column.count / (column.totalLength() + column.count);
    return stripes(0, column.count, (int) Math.max(size, STRIPES));
  }

  private static Stripes stripes(int from, int to, int size) {
    Stripes stripes =
        to - from <= size ? new Stripes(1, size) : new Stripes(STRIPES, size / STRIPES);
    stripes.aim(from, to);
    return stripes;
  }
}
