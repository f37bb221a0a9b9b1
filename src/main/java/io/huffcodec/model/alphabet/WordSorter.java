package io.huffcodec.model.alphabet;

import io.huffcodec.support.bits.Bytes;
import java.util.Arrays;

/** Sorts words as unsigned bytes, five bytes at a time, so that the sort runs on plain longs. */
final class WordSorter {
  private static final int KEY_BYTES = 5;

  private WordSorter() {}

  /** Sorts the first {@code count} word numbers, or returns false if two are of equal words. */
  static boolean sort(Vocabulary vocabulary, char[] words, int count) {
    long[] keys = new long[count];
    for (int i = 0; i < count; i++) {
      keys[i] = words[i];
    }
    boolean distinct = sort(vocabulary, keys, 0, count, 0);
    for (int i = 0; i < count; i++) {
      words[i] = (char) keys[i];
    }
    return distinct;
  }

  // From the top, a key is five bytes of the word, how many of those are real, and its number.
  private static boolean sort(
      Vocabulary vocabulary, long[] keys, int from, int to, int sharedBytes) {
    for (int i = from; i < to; i++) {
      char word = (char) keys[i];
      int real = Math.min(vocabulary.length(word) - sharedBytes, KEY_BYTES);
      long bytes = Bytes.getLongBigEndian(vocabulary.bytes, vocabulary.start(word) + sharedBytes);
      keys[i] = ((bytes & ~(-1L >>> (8 * real))) | ((long) real << 16) | word) ^ Long.MIN_VALUE;
    }
    Arrays.sort(keys, from, to);
    for (int first = from, next; first < to; first = next) {
      next = first + 1;
      while (next < to && keys[next] >>> 16 == keys[first] >>> 16) {
        next++;
      }
      boolean goesOn = (byte) (keys[first] >>> 16) == KEY_BYTES;
      if (next - first > 1
          && !(goesOn && sort(vocabulary, keys, first, next, sharedBytes + KEY_BYTES))) {
        return false;
      }
    }
    return true;
  }
}
