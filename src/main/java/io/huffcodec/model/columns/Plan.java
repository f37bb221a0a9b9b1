package io.huffcodec.model.columns;

import java.util.function.Consumer;

/**
 * One way to write a column, or a part of one.
 *
 * @param bits what it would take, by the {@link Meter}
 * @param values the values and entries that its reader holds
 * @param bytes what its reader holds beside the text
 * @param writing may be used once
 */
record Plan(long bits, int values, int bytes, Consumer<Output> writing) {
  /** Stands for a form that does not apply, and is dearer than any other. */
  static final Plan NONE = of(1L << 40, out -> {});

  static Plan of(long bits, Consumer<Output> writing) {
    return new Plan(bits, 0, 0, writing);
  }

  static Plan varint(long value) {
    return of(
        Byte.SIZE * (1L + (63 - Long.numberOfLeadingZeros(value | 1)) / 7),
        out -> out.fields.writeVarint(value));
  }

  Plan then(Plan next) {
    return new Plan(
        bits + next.bits, values + next.values, bytes + next.bytes, writing.andThen(next.writing));
  }

  Plan holding(int moreValues, int moreBytes) {
    return new Plan(bits, values + moreValues, bytes + moreBytes, writing);
  }

  Plan orCheaper(Plan other) {
    return other.bits < bits ? other : this;
  }
}
