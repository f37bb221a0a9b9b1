package io.huffcodec.model.columns.cutters;

import io.huffcodec.model.columns.Table;
import io.huffcodec.support.bits.Bytes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts lines that mostly have so many fields, with a separator between them: CSV and its kin. */
record DelimitedCutter(int separator, int fields) implements Cutter {
  /** Of two that fit equally, the first is taken: a comma may be a decimal sign. */
  private static final String SEPARATORS = "\t;|,";

  private static final int SAMPLE_LINES = 12;

  /** A quote that is not closed within so many bytes is taken as a stray one. */
  private static final int MAX_QUOTED = 4096;

  /** With fewer fields, lines may be a log's messages that happen to hold separators. */
  private static final int SURE_FIELDS = 8;

  static @Nullable Cutter detect(byte[] sample, int length) {
    for (int i = 0; i < SEPARATORS.length(); i++) {
      Cutter cutter = detect(SEPARATORS.charAt(i), sample, length);
      if (cutter != null) {
        return cutter;
      }
    }
    return null;
  }

  private static @Nullable Cutter detect(int separator, byte[] sample, int length) {
    int[] counts = new int[SAMPLE_LINES];
    int lines = 0;
    int start = Bytes.indexOf(sample, 0, length, '\n') + 1;
    int end = start - 1;
    while (lines < SAMPLE_LINES && end < length) {
      int before = end;
      int count = 0;
      do {
        end = fieldEnd(separator, sample, end + 1, length);
        count++;
      } while (sample[end] != '\n');
      if (end < length && end - before > "\r\n".length()) {
        // A tab may only indent a line.
        counts[lines++] = count < SURE_FIELDS && sample[before + 1] == separator ? 1 : count;
      }
    }
    Arrays.sort(counts, 0, lines);
    int fields = counts[lines / 2];
    boolean fits =
        fields > 1
            && lines > 2
            && 3 * Arrays.stream(counts).filter(count -> count == fields).count() > 2L * lines
            && (fields >= SURE_FIELDS
                || 3 * messageBytes(separator, sample, start, end) < end - start);
    return fits ? new DelimitedCutter(separator, fields) : null;
  }

  private static int messageBytes(int separator, byte[] text, int start, int end) {
    int bytes = 0;
    for (int from = start, to; from < end; from = to + 1) {
      to = fieldEnd(separator, text, from, end);
      bytes += isMessage(text, from, to) ? to - from : 0;
    }
    return bytes;
  }

  /** Tells whether a field is several words and numbers, without quotes around them. */
  private static boolean isMessage(byte[] text, int start, int end) {
    int spaces = 0;
    boolean hasDigit = false;
    for (int at = start; at < end; at++) {
      spaces += text[at] == ' ' ? 1 : 0;
      hasDigit |= text[at] >= '0' && text[at] <= '9';
    }
    return hasDigit && spaces > 2 && text[start] != '"';
  }

  /** Returns the index of the separator or newline after a field. A newline follows the text. */
  private static int fieldEnd(int separator, byte[] text, int start, int length) {
    int at = text[start] == '"' ? closingQuote(text, start, length) : start;
    return Bytes.indexOfEither(text, at, separator, '\n');
  }

  private static int closingQuote(byte[] text, int opening, int length) {
    int at = opening;
    do {
      int limit = Math.min(at + MAX_QUOTED, length);
      int next = Bytes.indexOf(text, at + 1, limit, '"');
      if (next >= limit) {
        return at;
      }
      // Two quotes stand for one.
      at = next + 1;
    } while (text[at] == '"');
    return at;
  }

  @Override
  public void cut(Table table) {
    byte[] text = table.text();
    int length = table.length();
    int[] ends = new int[fields];
    // The first full line is a header, or the rest of a row, and would spoil the columns.
    boolean hasBegun = false;
    for (int start = 0, end; start < length && !table.isFull(); start = end + 1) {
      int count = 0;
      end = start - 1;
      do {
        end = fieldEnd(separator, text, end + 1, length);
        ends[Math.min(count++, fields - 1)] = end;
      } while (text[end] != '\n');
      if (hasBegun && end < length && count > 1) {
        // Other lines have columns of their own, so that those of full lines stay abreast.
        addValues(table, start, ends, Math.min(count, fields), count < fields ? fields : 0);
      }
      hasBegun |= count > fields / 2;
      table.endRow(Math.min(end + 1, length));
    }
  }

  private static void addValues(Table table, int start, int[] ends, int count, int firstName) {
    int last = ends[count - 1];
    if (table.text()[last - 1] == '\r') {
      ends[count - 1]--;
    }
    for (int field = 0, from = start; field < count; from = ends[field++] + 1) {
      table.value(firstName + field, from, ends[field]);
    }
  }
}
