package io.huffcodec.model.matches.search;

import io.huffcodec.model.matches.DictionaryContent;
import io.huffcodec.support.bits.Bits;
import io.huffcodec.support.bits.Bytes;

/**
 * Measures matches in a window and in the dictionary before it. An index below 0 is the
 * dictionary's, whose last byte is at -1. Both arrays have {@link Bytes#SLACK}.
 */
final class HistoryComparer {
  private HistoryComparer() {}

  /** Returns how many bytes from {@code at} up to {@code end} match at an offset. */
  static int length(DictionaryContent dictionary, byte[] window, int at, int offset, int end) {
    int earlier = at - offset;
    return earlier >= 0
        ? common(window, earlier, window, at, end - at)
        : common(
            dictionary.bytes,
            dictionary.length + earlier,
            window,
            at,
            Math.min(end - at, -earlier));
  }

  private static int common(byte[] source, int from, byte[] window, int at, int most) {
    int length = 0;
    long difference;
    do {
      difference = Bytes.getLong(source, from + length) ^ Bytes.getLong(window, at + length);
      length += Long.numberOfTrailingZeros(difference) >>> 3;
    } while (difference == 0 && Bits.isBelow(length, most));
    return Math.min(length, most);
  }

  /** Returns where a match at {@code at} starts, if it reaches back at most to {@code floor}. */
  static int start(DictionaryContent dictionary, byte[] window, int at, int offset, int floor) {
    int earlier = at - offset;
    byte[] source = earlier >= 0 ? window : dictionary.bytes;
    int from = earlier >= 0 ? earlier : dictionary.length + earlier;
    int start = at;
    while (start > floor && from > 0 && window[start - 1] == source[--from]) {
      start--;
    }
    return start;
  }
}
