package io.huffcodec.model.columns.cutters;

import io.huffcodec.model.columns.Table;
import io.huffcodec.support.bits.Bytes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Cuts lines of free text. A word with a digit is a value, and so is a quoted string. Its column is
 * named by the fixed word before it, and by the count of values since.
 */
record LogCutter() implements Cutter {
  private static final int SAMPLE_BYTES = 2048;

  // What a byte is, as flags.
  private static final byte STOP = 1;
  private static final byte DIGIT = 2;
  private static final byte LETTER = 4;
  private static final byte[] KINDS = new byte[256];

  static {
    Arrays.fill(KINDS, 0, ' ' + 1, STOP);
    Arrays.fill(KINDS, '0', '9' + 1, DIGIT);
    Arrays.fill(KINDS, 'A', KINDS.length, LETTER);
    "[](){}<>=;,\"'|".chars().forEach(stop -> KINDS[stop] = STOP);
  }

  static @Nullable Cutter detect(byte[] sample, int length) {
    int end = Math.min(length, SAMPLE_BYTES);
    int lines = 0;
    int linesWithDigits = 0;
    int digits = 0;
    for (int at = 0, before = 0; at < end; at++) {
      digits += sample[at] >= '0' && sample[at] <= '9' ? 1 : 0;
      if (sample[at] == '\n') {
        lines++;
        linesWithDigits += digits > before ? 1 : 0;
        before = digits;
      }
    }
    return lines > 1 && 4 * linesWithDigits >= 3 * lines && 50 * digits > end
        ? new LogCutter()
        : null;
  }

  @Override
  public void cut(Table table) {
    byte[] text = table.text();
    int length = table.length();
    long name = 0;
    for (int at = 0; at < length && !table.isFull(); at++) {
      int start = at;
      int kinds = 0;
      for (int kind; (kind = KINDS[text[at] & 0xFF]) != STOP; at++) {
        kinds |= kind;
      }
      if ((kinds & DIGIT) != 0) {
        table.value(++name, start, at);
      } else if (kinds != 0) {
        name = table.nameOf(0, start, at);
      }
      if (text[at] == '"') {
        int end = Bytes.indexOfEither(text, at + 1, '"', '\n');
        if (text[end] == '"') {
          table.value(++name, at + 1, end);
          at = end;
        }
      } else if (text[at] == '\n') {
        table.endRow(Math.min(at + 1, length));
        name = 0;
      }
    }
    table.endRow(length);
  }
}
