package io.huffcodec.model.columns.planning;

import io.huffcodec.model.columns.writing.ColumnsOutput;
import java.util.function.Consumer;

/**
 * One way to write a column, or a part of one.
 *
 * @param bits what it would take, by the {@link ColumnCostEstimator}
 * @param values the values and entries that its reader holds
 * @param bytes what its reader holds beside the text
 * @param writing may be used once
 */
record ColumnPlan(long bits, int values, int bytes, Consumer<ColumnsOutput> writing) {
  /** Stands for a form that does not apply, and is dearer than any other. */
  static final ColumnPlan NONE = of(1L << 40, out -> {});

  static ColumnPlan of(long bits, Consumer<ColumnsOutput> writing) {
    return new ColumnPlan(bits, 0, 0, writing);
  }

  static ColumnPlan varint(long value) {
    return of(
        Byte.SIZE * (1L + (63 - Long.numberOfLeadingZeros(value | 1)) / 7),
        out -> out.varint(value));
  }

  ColumnPlan then(ColumnPlan next) {
    return new ColumnPlan(
        bits + next.bits, values + next.values, bytes + next.bytes, writing.andThen(next.writing));
  }

  ColumnPlan holding(int moreValues, int moreBytes) {
    return new ColumnPlan(bits, values + moreValues, bytes + moreBytes, writing);
  }

  ColumnPlan orCheaper(ColumnPlan other) {
    return other.bits < bits ? other : this;
  }
}
