package io.huffcodec.model.alphabet;

import java.util.Arrays;

/**
 * Decides where words end. This is the encoder's affair alone, and may change in any release.
 *
 * <p>After an optional space, a word is a run of letters, up to three digits, or one character of
 * three or more bytes in UTF-8, as scripts without spaces have. Otherwise it is CRLF, or a run of
 * one byte.
 */
final class WordCutter {
  static final int MAX_LENGTH = 32;

  private static final int MAX_DIGITS = 3;
  private static final int MAX_RUN = 16;
  private static final int FIRST_LONG_UTF8_LEAD = 0xE0;
  private static final boolean[] LETTER = new boolean[256];

  static {
    Arrays.fill(LETTER, 'A', 'Z' + 1, true);
    Arrays.fill(LETTER, 'a', 'z' + 1, true);
    // Both bytes of a two-byte UTF-8 character: accented Latin, Greek, Cyrillic, Hebrew, Arabic.
    Arrays.fill(LETTER, 0x80, FIRST_LONG_UTF8_LEAD, true);
  }

  private WordCutter() {}

  /** Returns the end of the word at {@code start}. */
  static int wordEnd(byte[] data, int start, int end) {
    int limit = start + Math.min(end - start, MAX_LENGTH);
    int lead = data[start] == ' ' && start + 1 < limit ? start + 1 : start;
    int first = data[lead] & 0xFF;
    int next = lead + 1;
    if (LETTER[first]) {
      while (next < limit && LETTER[data[next] & 0xFF]) {
        next++;
      }
    } else if (isDigit(first)) {
      while (next < limit && next - lead < MAX_DIGITS && isDigit(data[next])) {
        next++;
      }
    } else if (first >= FIRST_LONG_UTF8_LEAD && next < limit && isContinuation(data[next])) {
      while (next < limit && isContinuation(data[next])) {
        next++;
      }
    } else if (first == '\r' && next < limit && data[next] == '\n') {
      next++;
    } else {
      while (next < limit && next - start < MAX_RUN && data[next] == data[lead]) {
        next++;
      }
    }
    return next;
  }

  private static boolean isDigit(int value) {
    return value >= '0' && value <= '9';
  }

  private static boolean isContinuation(byte value) {
    return (value & 0xC0) == 0x80;
  }
}
