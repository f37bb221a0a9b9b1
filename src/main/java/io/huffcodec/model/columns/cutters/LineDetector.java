package io.huffcodec.model.columns.cutters;

import io.huffcodec.model.columns.Digits;
import io.huffcodec.support.bits.Bytes;
import org.jspecify.annotations.Nullable;

/** Tells from the start of a sample whether a {@link LineCutter} is worth a trial. */
final class LineDetector {
  private static final int SAMPLE_BYTES = 2048;

  private LineDetector() {}

  /** Takes lines for records if many have digits, or most start with a tag or a key. */
  static @Nullable Cutter detect(byte[] sample, int length) {
    int end = Math.min(length, SAMPLE_BYTES);
    int lines = 0;
    int linesWithDigits = 0;
    int linesWithSigns = 0;
    int digits = 0;
    for (int at = 0, lineEnd; at < end; at = lineEnd + 1, lines++) {
      lineEnd = Bytes.indexOf(sample, at, end, '\n');
      int before = digits;
      for (int i = at; i < lineEnd; i++) {
        digits += Digits.isDigit(sample[i]) ? 1 : 0;
      }
      linesWithDigits += digits > before ? 1 : 0;
      linesWithSigns += startsAsRecord(sample, at, lineEnd) ? 1 : 0;
    }
    // A record of several lines may have all its digits in one of them.
    boolean hasNumbers =
        30 * digits > end
            && (3 * linesWithDigits >= lines || CycleCutter.propose(sample, length) != null);
    return hasNumbers || 2 * linesWithSigns > lines ? LineCutter.LOG : null;
  }

  /** Tells whether keys with values are more than half as many as the lines. */
  static boolean hasPairs(byte[] sample, int length) {
    int balance = 0;
    for (int at = 0; at < Math.min(length, SAMPLE_BYTES); at++) {
      int next = sample[at + 1];
      boolean isSign =
          sample[at] == '='
              || (sample[at] == ':' && next == ' ')
              || (sample[at] == '<' && next == '/');
      balance += isSign ? 2 : sample[at] == '\n' ? -1 : 0;
    }
    return balance > 0;
  }

  /** Tells whether a line starts with a tag, or with a key. */
  private static boolean startsAsRecord(byte[] text, int start, int end) {
    int at = start;
    while (at < end && (text[at] == ' ' || text[at] == '\t' || text[at] == '-')) {
      at++;
    }
    int word = at;
    while (Words.kindOf(text[at]) != Words.STOP) {
      at++;
    }
    return at == word ? text[at] == '<' : text[at - 1] == ':' || text[at] == '=' || text[at] == '{';
  }
}
