package io.huffcodec.model.columns.cutters;

import io.huffcodec.support.bits.Bytes;
import java.util.Arrays;

/**
 * Cuts lines of words, such as a log's. A word with a digit is a value, and so is a quoted string.
 * Its column is named by the fixed word before it and by the count of values since.
 *
 * @param pairs what becomes of {@code key=value}, {@code key: value} and {@code <key>value</key>}
 * @param leadingWords how many words at a line's start are values in a row of their own, so that
 *     they do not multiply the templates
 */
record LineCutter(Pairs pairs, int leadingWords) implements Cutter {
  enum Pairs {
    /** They are words like any other. */
    IGNORED,
    /** The value goes to a column named by its key, with or without a digit. */
    NAMED,
    /** The same, and a row goes on over the indented lines after it, as a record of YAML does. */
    RECORDS,
    /** Each is also a row, for keys whose order changes. */
    ROWS
  }

  static final LineCutter LOG = new LineCutter(Pairs.IGNORED, 0);
  static final LineCutter PAIRS = new LineCutter(Pairs.NAMED, 0);

  /** By byte, whether it ends the value of a pair that has no quotes. */
  private static final boolean[] ENDS_VALUE = new boolean[256];

  static {
    Arrays.fill(ENDS_VALUE, 0, ' ' + 1, true);
    ",;&|)]}".chars().forEach(stop -> ENDS_VALUE[stop] = true);
  }

  @Override
  public void cut(RowCollector rows, long parent, int from, int to) {
    for (int at = from; at < to && !rows.isFull(); ) {
      at = cutLine(rows, parent, at, to) + 1;
      if (at <= to && !(pairs == Pairs.RECORDS && at < to && rows.text()[at] == ' ')) {
        rows.endRow(at);
      }
    }
  }

  /** Returns the index of the line's newline, unless the rows are full before it. */
  private int cutLine(RowCollector rows, long parent, int from, int to) {
    byte[] text = rows.text();
    long name = parent;
    int words = 0;
    int at = from;
    while (text[at] != '\n' && !rows.isFull()) {
      int start = at;
      int kinds = 0;
      for (int kind; (kind = Words.kindOf(text[at])) != Words.STOP; at++) {
        kinds |= kind;
      }
      if (at == start && (at = Words.wideWordEnd(text, at)) > start) {
        kinds = Words.LETTER;
      }
      if (kinds != 0) {
        if (++words <= leadingWords) {
          addLeadingWord(rows, parent, words, start, at);
        } else if (pairs != Pairs.IGNORED && endsKey(text, at)) {
          name = rows.nameOf(parent, start, at) + 1;
          at = cutPair(rows, name, start, at, to, words == 1);
        } else if ((kinds & Words.DIGIT) != 0) {
          rows.value(++name, start, at);
        } else {
          name = rows.nameOf(parent, start, at);
        }
      }
      int closing = closingOf(text, at);
      if (closing > at) {
        rows.value(++name, at + 1, closing);
        at = closing + 1;
      } else if (text[at] == ' ') {
        do {
          at++;
        } while (text[at] == ' ');
      } else if (text[at] != '\n') {
        at = Words.skipStop(text, at);
      }
    }
    return at;
  }

  private void addLeadingWord(RowCollector rows, long parent, int number, int start, int end) {
    rows.value(~parent - number, start, end);
    if (number == leadingWords) {
      rows.endRow(end);
    }
  }

  private static boolean endsKey(byte[] text, int wordEnd) {
    return text[wordEnd] == '=' || (text[wordEnd - 1] == ':' && text[wordEnd] == ' ');
  }

  /** Takes the value that follows a key, and returns the index after it and any closing quote. */
  private int cutPair(
      RowCollector rows, long name, int key, int keyEnd, int to, boolean startsLine) {
    byte[] text = rows.text();
    int start = keyEnd + 1;
    int end = start;
    boolean isQuoted = false;
    if (startsLine && text[keyEnd] == ' ') {
      // As in YAML and in mail headers, the value is the rest of the line.
      end = Bytes.indexOf(text, start, to, '\n');
    } else if (text[start] == '"' || text[start] == '\'') {
      end = Quotes.closing(text, start++, to);
      isQuoted = text[end] != '\n';
    } else {
      while (!ENDS_VALUE[text[end] & 0xFF]) {
        end++;
      }
    }
    if (pairs == Pairs.ROWS) {
      rows.endRow(key);
    }
    rows.value(name, start, end);
    return isQuoted ? end + 1 : end;
  }

  /**
   * If a string or an element's text opens at {@code at} and closes on its line, returns the index
   * of the closing quote or tag. Otherwise returns {@code at}.
   */
  private int closingOf(byte[] text, int at) {
    if (text[at] == '"') {
      int end = Bytes.indexOfEither(text, at + 1, '"', '\n');
      return text[end] == '"' ? end : at;
    }
    return text[at] == '>' && pairs != Pairs.IGNORED ? closingTag(text, at) : at;
  }

  private static int closingTag(byte[] text, int tagEnd) {
    int at = tagEnd + 1;
    while (text[at] != '<' && text[at] != '>' && text[at] != '\n') {
      at++;
    }
    return text[at] == '<' && text[at + 1] == '/' ? at : tagEnd;
  }
}
