package io.huffcodec.model.alphabet;

import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;
import java.util.Arrays;

/** Byte strings numbered from 0 in the order added. */
public final class Vocabulary {
  public static final int LABEL_WIDTH = 16;
  public static final int MAX_WORDS = 1 << LABEL_WIDTH;
  public static final int MAX_BYTES = 1 << 20;
  public static final int MAX_WORD_LENGTH = 255;

  /** Words up to this long are copied as two longs, so as many bytes are spare at the end. */
  static final int WIDE_COPY = 16;

  byte[] bytes = Empty.BYTES;

  // By word: its start in bytes, above a byte that holds its length.
  private int[] entries = Empty.INTS;
  private int size;
  private int totalBytes;

  /** Returns a bound on the memory of the entries for {@code words}, old and new array together. */
  static long entryBytes(int words) {
    return Integer.BYTES * 3L * CodeTree.capacityFor(words) / 2;
  }

  /** Returns the same for {@code totalBytes} of text. */
  static long textBytes(int totalBytes) {
    int needed = totalBytes + WIDE_COPY;
    return (long) needed + Math.min(2 * needed, MAX_BYTES + WIDE_COPY);
  }

  void clear() {
    size = 0;
    totalBytes = 0;
  }

  /** Adds a word whose bytes the caller then fills in, and returns its number. */
  int add(int length) {
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, Math.max(2 * size, 64));
    }
    int needed = totalBytes + length + WIDE_COPY;
    if (needed > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.min(2 * needed, MAX_BYTES + WIDE_COPY));
    }
    entries[size] = (totalBytes << 8) | length;
    totalBytes += length;
    return size++;
  }

  int size() {
    return size;
  }

  int totalBytes() {
    return totalBytes;
  }

  int start(int word) {
    return entries[word] >>> 8;
  }

  int length(int word) {
    return entries[word] & 0xFF;
  }

  public byte[] copyOf(int word) {
    return Arrays.copyOfRange(bytes, start(word), start(word) + length(word));
  }

  /**
   * Writes out {@code count} words from {@code start}, touching nothing from {@code end} on.
   *
   * @return the index after the last word, or -1 if the words do not fit
   */
  public int expand(char[] words, int count, byte[] out, int start, int end) {
    int next = start;
    for (int i = 0; i < count; i++) {
      // The bulk has a loop of its own, with no call in it to cost it registers.
      for (; i < count && end - next >= WIDE_COPY && length(words[i]) <= WIDE_COPY; i++) {
        int entry = entries[words[i]];
        copyWide(bytes, entry >>> 8, out, next);
        next += entry & 0xFF;
      }
      if (i < count) {
        int length = length(words[i]);
        if (length > end - next) {
          return -1;
        }
        System.arraycopy(bytes, start(words[i]), out, next, length);
        next += length;
      }
    }
    return next;
  }

  /** Copies part of a word, and may touch {@link #WIDE_COPY} bytes of each array however short. */
  static void copy(byte[] source, int from, byte[] target, int to, int length) {
    if (length <= WIDE_COPY) {
      copyWide(source, from, target, to);
    } else {
      System.arraycopy(source, from, target, to, length);
    }
  }

  private static void copyWide(byte[] source, int from, byte[] target, int to) {
    long low = Bytes.getLong(source, from);
    long high = Bytes.getLong(source, from + 8);
    Bytes.putLong(target, to, low);
    Bytes.putLong(target, to + 8, high);
  }
}
