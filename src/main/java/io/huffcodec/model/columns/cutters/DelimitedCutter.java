package io.huffcodec.model.columns.cutters;

import static io.huffcodec.model.columns.ColumnLimits.MAX_VALUE_BYTES;

import io.huffcodec.model.columns.ColumnLimits;
import io.huffcodec.model.columns.Digits;
import io.huffcodec.support.bits.Bytes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts lines that mostly have {@code fields} fields with a separator between them, such as CSV. */
record DelimitedCutter(int separator, int fields) implements Cutter {
  /** Of two that fit equally, the first is taken: a comma may be a decimal sign. */
  private static final String USUAL_SEPARATORS = "\t\1\37;|,^~";

  /** Every line may hold equally many of these, though they part no fields. */
  private static final String NO_SEPARATORS = "\r\"'()[]<>=.-+_";

  static final int SAMPLE_LINES = 12;

  /** A quote that is not closed within this many bytes is taken as a stray one. */
  private static final int MAX_QUOTED = 4096;

  /** With fewer fields, lines may be a log's messages that happen to hold separators. */
  private static final int SURE_FIELDS = 8;

  /** Where lines have more fields, neighbouring ones share a column. */
  private static final int MOST_COLUMNS = ColumnLimits.MAX_COLUMNS - 96;

  /**
   * Returns a cutter for one of the usual separators, if the sample can hardly be anything else.
   */
  static @Nullable Cutter detect(byte[] sample, int length) {
    for (int i = 0; i < USUAL_SEPARATORS.length(); i++) {
      DelimitedCutter cutter = fitting(USUAL_SEPARATORS.charAt(i), sample, length);
      if (cutter != null && (cutter.hasManyFields() || !cutter.holdsMessages(sample, length))) {
        return cutter;
      }
    }
    return null;
  }

  boolean hasManyFields() {
    return fields >= SURE_FIELDS;
  }

  boolean isUsual() {
    return USUAL_SEPARATORS.indexOf(separator) >= 0;
  }

  /** Returns cutters for up to two bytes, of any kind, that part most lines into equal fields. */
  static List<DelimitedCutter> propose(byte[] sample, int length) {
    int start = Bytes.indexOf(sample, 0, length, '\n') + 1;
    BitSet seen = new BitSet();
    for (int at = start; at < length && sample[at] != '\n'; at++) {
      seen.set(sample[at] & 0xFF);
    }
    return seen.stream()
        .filter(
            value ->
                value > 'z'
                    || !(Character.isLetterOrDigit(value) || NO_SEPARATORS.indexOf(value) >= 0))
        .mapToObj(value -> fitting(value, sample, length))
        .filter(cutter -> cutter != null && (cutter.isUsual() || cutter.fields > 2))
        .sorted(
            Comparator.comparingInt(
                cutter -> cutter.isUsual() ? Integer.MIN_VALUE : -cutter.fields))
        .limit(2)
        .toList();
  }

  private static @Nullable DelimitedCutter fitting(int separator, byte[] sample, int length) {
    int[] counts = new int[SAMPLE_LINES];
    int lines = 0;
    int end = Bytes.indexOf(sample, 0, length, '\n');
    if (Bytes.indexOf(sample, end, length, separator) == length) {
      return null;
    }
    while (lines < SAMPLE_LINES && end < length) {
      int before = end;
      int count = 0;
      do {
        end = fieldEnd(separator, sample, end + 1, length);
        count++;
      } while (sample[end] != '\n');
      if (end < length && end - before > "\r\n".length()) {
        // A tab may only indent a line.
        counts[lines++] =
            count < SURE_FIELDS && (sample[before + 1] & 0xFF) == separator ? 1 : count;
      }
    }
    Arrays.sort(counts, 0, lines);
    int fields = counts[lines / 2];
    int equal = 0;
    for (int count : counts) {
      equal += count == fields ? 1 : 0;
    }
    return fields > 1 && lines > 2 && 3 * equal > 2 * lines
        ? new DelimitedCutter(separator, fields)
        : null;
  }

  /** Tells whether a third of the text is in fields of several words and numbers. */
  private boolean holdsMessages(byte[] text, int length) {
    int bytes = 0;
    for (int from = 0, to; from < length; from = to + 1) {
      to = fieldEnd(separator, text, from, length);
      int spaces = 0;
      boolean hasDigit = false;
      for (int at = from; at < to; at++) {
        spaces += text[at] == ' ' ? 1 : 0;
        hasDigit |= Digits.isDigit(text[at]);
      }
      bytes += hasDigit && spaces > 2 ? to - from : 0;
    }
    return 3 * bytes >= length;
  }

  /** Returns the index of the separator or newline after a field. A newline stands at the limit. */
  private static int fieldEnd(int separator, byte[] text, int start, int limit) {
    int at = text[start] == '"' ? closingQuote(text, start, limit) : start;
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
  public void cut(RowCollector rows, long parent, int from, int to) {
    byte[] text = rows.text();
    int[] ends = new int[fields];
    // The first full line is a header, or the rest of a row, and would spoil the columns.
    boolean hasBegun = false;
    // 1 if the line before ended in CR LF, 0 if in LF, and -1 if its row cannot be repeated.
    int lastEnding = -1;
    for (int start = from, end; start < to && !rows.isFull(); start = end + 1) {
      int count = 0;
      end = start - 1;
      do {
        end = fieldEnd(separator, text, end + 1, to);
        ends[Math.min(count++, fields - 1)] = end;
      } while (text[end] != '\n');
      count = Math.min(count, fields);
      boolean hasValues = hasBegun && end < to && count > 1;
      ends[count - 1] -= hasValues && text[end - 1] == '\r' ? 1 : 0;
      boolean isRegular = hasValues && count == fields && end - start < MAX_VALUE_BYTES;
      int ending = isRegular ? end - ends[count - 1] : -1;
      if (!isRegular || ending != lastEnding || !rows.tryRepeatRow(parent, ends, end + 1)) {
        // Short lines have columns of their own, so that those of full lines stay abreast.
        addValues(rows, start, ends, hasValues ? count : 0, parent + (count < fields ? fields : 0));
        rows.endRow(Math.min(end + 1, to));
      }
      lastEnding = ending;
      hasBegun |= count > fields / 2;
    }
  }

  private void addValues(RowCollector rows, int start, int[] ends, int count, long firstName) {
    int together = 1 + fields / MOST_COLUMNS;
    for (int field = 0, from = start; field < count; field += together) {
      int end = ends[Math.min(field + together, count) - 1];
      rows.value(firstName + field, from, Math.max(from, end));
      from = end + 1;
    }
  }
}
