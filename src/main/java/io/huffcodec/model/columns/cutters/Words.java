package io.huffcodec.model.columns.cutters;

import io.huffcodec.support.bits.Bytes;
import java.util.Arrays;

/**
 * Tells where the words of a line end. Chinese, Japanese and Korean characters are called
 * <i>wide</i>. Such text has no spaces, so a run of them up to a wide sign is one word.
 */
final class Words {
  // The kinds of bytes, as flags. Signs that may stand within a word, such as '-', have none.
  static final byte STOP = 1;
  static final byte DIGIT = 2;
  static final byte LETTER = 4;

  private static final byte[] KINDS = new byte[256];

  // In UTF-8, a wide character has three bytes, and starts with one in this range.
  private static final int WIDE_BYTES = 3;
  private static final int FIRST_WIDE_LEAD = 0xE3;
  private static final int LAST_WIDE_LEAD = 0xEF;

  // The first two bytes of U+3000 to U+303F, and of U+FF00 to U+FF3F, the first one lowest.
  private static final int CJK_PUNCTUATION = 0x80E3;
  private static final int FULL_WIDTH_SIGNS = 0xBCEF;

  static {
    Arrays.fill(KINDS, 0, ' ' + 1, STOP);
    Arrays.fill(KINDS, '0', '9' + 1, DIGIT);
    Arrays.fill(KINDS, 'A', KINDS.length, LETTER);
    Arrays.fill(KINDS, FIRST_WIDE_LEAD, LAST_WIDE_LEAD + 1, STOP);
    "[](){}<>=;,\"'|".chars().forEach(stop -> KINDS[stop] = STOP);
  }

  private Words() {}

  static int kindOf(byte value) {
    return KINDS[value & 0xFF];
  }

  /** Returns the end of the run of bytes beyond ASCII, and of no wide signs, at {@code start}. */
  static int wideWordEnd(byte[] text, int start) {
    int at = start;
    while (text[at] < 0 && !isWideSign(text, at)) {
      at++;
    }
    return at;
  }

  /** Returns the index after the sign or blank at {@code at}, or {@code at} if a word is there. */
  static int skipStop(byte[] text, int at) {
    if (text[at] < 0) {
      return isWideSign(text, at) ? at + WIDE_BYTES : at;
    }
    return kindOf(text[at]) == STOP ? at + 1 : at;
  }

  private static boolean isWideSign(byte[] text, int at) {
    int pair = Bytes.getChar(text, at);
    return (pair == CJK_PUNCTUATION || pair == FULL_WIDTH_SIGNS) && text[at + 2] < 0;
  }
}
