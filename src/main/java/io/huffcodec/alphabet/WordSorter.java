package io.huffcodec.alphabet;

import io.huffcodec.bits.Bytes;
import java.util.Arrays;

/** Sorts words as unsigned bytes, five bytes at a time, so that the sort runs on plain longs. */
final class WordSorter {
  private static final int KEY_BYTES = 5;

  private WordSorter() {}

  /** Sorts the first {@code count} word numbers, which must be of distinct words. */
  static void sort(Vocabulary vocabulary, char[] words, int count) {
    long[] keys = new long[count];
    for (int i = 0; i < count; i++) {
      keys[i] = words[i];
    }
    sort(vocabulary, keys, 0, count, 0);
    for (int i = 0; i < count; i++) {
      words[i] = (char) keys[i];
    }
  }

  // From the top, a key is five bytes of the word, how many of those are real, and its number.
  private static void sort(Vocabulary vocabulary, long[] keys, int from, int to, int sharedBytes) {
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
      if (next - first > 1) {
        sort(vocabulary, keys, first, next, sharedBytes + KEY_BYTES);
      }
    }
  }
}
