package io.huffcodec.model.columns.cutters;

import io.huffcodec.model.columns.Digits;
import io.huffcodec.support.bits.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the tuples of an SQL dump, however many share a line. Each is a row. Their count of fields
 * names their columns, since the statement that names them may lie before the text.
 */
record TupleCutter() implements Cutter {
  private static final int SAMPLE_BYTES = 4096;

  /** The last field of a longer tuple takes all the rest. */
  private static final int MAX_FIELDS = 1024;

  /** Looks for two places where a tuple starts. */
  static @Nullable Cutter detect(byte[] sample, int length) {
    int end = Math.min(length, SAMPLE_BYTES);
    return nextTuple(sample, 0, nextTuple(sample, 0, 0, end) + 1, end) < end
        ? new TupleCutter()
        : null;
  }

  /**
   * Returns the next bracket after {@code ),} or {@code VALUES} that a number or a string follows.
   */
  private static int nextTuple(byte[] text, int origin, int from, int to) {
    int at = from;
    for (; (at = Bytes.indexOf(text, at, to, '(')) < to; at++) {
      int before = at - 2;
      while (before > origin && text[before + 1] <= ' ' && text[before + 1] >= 0) {
        before--;
      }
      int pair = before < origin ? 0 : Bytes.getChar(text, before);
      boolean follows = pair == (')' | ',' << 8) || pair == ('E' | 'S' << 8);
      if (follows && (Digits.isDigit(text[at + 1]) || "'-N".indexOf(text[at + 1]) >= 0)) {
        break;
      }
    }
    return at;
  }

  @Override
  public void cut(RowCollector rows, long parent, int from, int to) {
    byte[] text = rows.text();
    int[] ends = new int[MAX_FIELDS];
    for (int at = from; !rows.isFull() && (at = nextTuple(text, from, at, to)) < to; ) {
      int start = at + 1;
      int count = 0;
      do {
        at = fieldEnd(text, at + 1, to);
        ends[Math.min(count++, MAX_FIELDS - 1)] = at;
      } while (text[at] == ',');
      for (int field = 0; field < Math.min(count, MAX_FIELDS); start = ends[field++] + 1) {
        rows.value(parent + (long) MAX_FIELDS * count + field, start, ends[field]);
      }
      rows.endRow(at);
    }
  }

  private static int fieldEnd(byte[] text, int start, int to) {
    int at = start;
    while (text[at] != ',' && text[at] != ')' && text[at] != '\n') {
      int last = text[at] == '\'' ? Quotes.closing(text, at, to) : at;
      at = text[last] == '\n' ? last : last + 1;
    }
    return at;
  }
}
