package io.huffcodec.segment;

import io.huffcodec.huffman.code.Stripes;
import java.util.Arrays;

/** Recognises incompressible bytes from a sample, in a fraction of the time that counting takes. */
final class NoiseProbe {
  private static final int SAMPLE_WORDS = 128;
  private static final int SAMPLE_BYTES = SAMPLE_WORDS * Long.BYTES;
  private static final int MIN_LENGTH = 8 * SAMPLE_BYTES;

  /**
   * Uniform bytes give 2,046 equal pairs in the sample, give or take 45. Bytes that give 7% more
   * have an entropy of at least 7.9 bits, and their table would take most of the rest.
   */
  private static final int MAX_EQUAL_PAIRS = 2190;

  private final Stripes words = new Stripes(SAMPLE_WORDS, Long.BYTES);

  /** Overwrites the 256 ints of {@code scratch}. */
  boolean isNoise(byte[] data, int start, int end, int[] scratch) {
    if (end - start < MIN_LENGTH) {
      return false;
    }
    Arrays.fill(scratch, 0);
    words.aim(start, end);
    int equalPairs = 0;
    for (int word = 0; word < SAMPLE_WORDS && equalPairs <= MAX_EQUAL_PAIRS; word++) {
      int at = words.start(word);
      for (int i = 0; i < Long.BYTES; i++) {
        equalPairs += scratch[data[at + i] & 0xFF]++;
      }
    }
    return equalPairs <= MAX_EQUAL_PAIRS;
  }
}
