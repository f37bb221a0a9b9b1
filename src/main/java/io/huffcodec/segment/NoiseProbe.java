package io.huffcodec.segment;

import java.util.Arrays;
import java.util.Random;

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

  /** Where in its cell each word lies, in 256ths. Any fixed stride is in step with some records. */
  private static final int[] JITTER = new int[SAMPLE_WORDS];

  static {
    // Its sequence is specified, so every JVM makes the same choices.
    Random random = new Random(1);
    for (int word = 0; word < SAMPLE_WORDS; word++) {
      JITTER[word] = random.nextInt(256);
    }
  }

  private NoiseProbe() {}

  /** Overwrites the 256 ints of {@code scratch}. */
  static boolean isNoise(byte[] data, int start, int end, int[] scratch) {
    if (end - start < MIN_LENGTH) {
      return false;
    }
    Arrays.fill(scratch, 0);
    int cell = (end - start) / SAMPLE_WORDS;
    int equalPairs = 0;
    for (int word = 0; word < SAMPLE_WORDS && equalPairs <= MAX_EQUAL_PAIRS; word++) {
      int at = start + word * cell + (((cell - Long.BYTES + 1) * JITTER[word]) >>> Byte.SIZE);
      for (int i = 0; i < Long.BYTES; i++) {
        equalPairs += scratch[data[at + i] & 0xFF]++;
      }
    }
    return equalPairs <= MAX_EQUAL_PAIRS;
  }
}
