package io.huffcodec.model.columns.cutters;

import io.huffcodec.support.bits.Bytes;
import org.jspecify.annotations.Nullable;

/** Cuts JSON in any layout. The path to a value names its column, and each object is a row. */
record JsonCutter() implements Cutter {
  private static final int SAMPLE_BYTES = 2048;
  private static final int MIN_KEYS = 8;

  /** Deeper paths wrap around. */
  private static final int MAX_DEPTH = 64;

  /** The first elements of an array differ in kind, as coordinates do. The rest share a column. */
  private static final int MAX_PLACE = 4;

  /** A key with at least this many digits is data, like an id or a date. */
  private static final int DATA_KEY_DIGITS = 3;

  static @Nullable Cutter detect(byte[] sample, int length) {
    int end = Math.min(length, SAMPLE_BYTES);
    int keys = 0;
    for (int at = 0; (at = Bytes.indexOf(sample, at, end, '"') + 1) < end; ) {
      // A quote that is escaped belongs to JSON inside another syntax.
      boolean isEscaped = at > 1 && (sample[at - 2] == '"' || sample[at - 2] == '\\');
      keys += isKeyEnd(sample, at) && !isEscaped ? 1 : 0;
    }
    // Long strings leave room for few keys, but then a line starts with one.
    return keys >= MIN_KEYS || startsLineWithKey(sample, length) ? new JsonCutter() : null;
  }

  private static boolean startsLineWithKey(byte[] sample, int length) {
    int line = Bytes.indexOf(sample, 0, length, '\n') + 1;
    return sample[line] == '{' && sample[line + 1] == '"';
  }

  /** Tells JSON from a log whose messages hold some, by how most lines start. */
  static boolean fillsItsLines(byte[] sample, int length) {
    int balance = 0;
    for (int at = 0; (at = Bytes.indexOf(sample, at, length, '\n') + 1) < length; ) {
      while (sample[at] == ' ' || sample[at] == '\t') {
        at++;
      }
      balance += sample[at] == '"' || sample[at] == '{' || sample[at] == '}' ? 1 : -1;
    }
    return balance >= 0;
  }

  private static boolean isKeyEnd(byte[] text, int at) {
    return text[at] == ':' || (text[at] == ' ' && text[at + 1] == ':');
  }

  @Override
  public void cut(RowCollector rows, long parent, int from, int to) {
    byte[] text = rows.text();
    long[] paths = new long[MAX_DEPTH];
    paths[0] = parent;
    int depth = 0;
    long name = parent;
    int place = 0;
    for (int at = text[from] == '{' ? from : firstKey(text, from, to);
        at < to && !rows.isFull(); ) {
      int start = at;
      byte first = text[at++];
      if (first == '"') {
        at = stringEnd(text, at, to);
        if (!isKeyEnd(text, at)) {
          rows.value(name + Math.min(place++, MAX_PLACE), start, at);
        } else {
          boolean isData = isData(text, start, at);
          name = rows.nameOf(paths[depth % MAX_DEPTH], start, isData ? start : at);
          place = 0;
          if (isData) {
            rows.value(name - 1, start, at);
          }
        }
      } else if (startsScalar(first)) {
        while (text[at] > ' ' && text[at] != ',' && (text[at] | ' ') != '}') {
          at++;
        }
        rows.value(name + Math.min(place++, MAX_PLACE), start, at);
      } else if (first == '{') {
        paths[++depth % MAX_DEPTH] = name + 1;
      } else if (first == '}') {
        // The text may have begun inside objects, whose paths are unknown.
        name = depth == 0 ? parent : paths[depth-- % MAX_DEPTH] - 1;
        rows.endRow(at);
      } else if (first == '[') {
        place = 0;
      } else if (first == '\n' && text[at] == '{') {
        // A record that starts a line is at the top, even after a broken one.
        depth = 0;
        name = parent;
      }
    }
  }

  /** The text may begin inside a string, so the cut starts where a key does. */
  private static int firstKey(byte[] text, int from, int to) {
    int before = -1;
    for (int at = from; (at = Bytes.indexOf(text, at, to, '"')) < to; before = at++) {
      if (before >= 0 && isKeyEnd(text, at + 1)) {
        return before;
      }
    }
    return from;
  }

  /** Returns the index after the closing quote, or after the end of the line if there is none. */
  private static int stringEnd(byte[] text, int start, int limit) {
    for (int at = start; at < limit; ) {
      long word = Bytes.getLong(text, at);
      long found =
          Bytes.firstZero(word ^ Bytes.eightOf('"'))
              | Bytes.firstZero(word ^ Bytes.eightOf('\\'))
              | Bytes.firstZero(word ^ Bytes.eightOf('\n'));
      at += Long.numberOfTrailingZeros(found) >>> 3;
      if (found != 0) {
        if (text[at] != '\\') {
          return Math.min(at + 1, limit);
        }
        at += 2;
      }
    }
    return limit;
  }

  private static boolean startsScalar(byte first) {
    return (first >= '0' && first <= '9')
        || first == '-'
        || first == 't'
        || first == 'f'
        || first == 'n';
  }

  private static boolean isData(byte[] text, int start, int end) {
    int digits = 0;
    for (int at = start; at < end; at++) {
      digits += text[at] >= '0' && text[at] <= '9' ? 1 : 0;
    }
    return digits >= DATA_KEY_DIGITS;
  }
}
