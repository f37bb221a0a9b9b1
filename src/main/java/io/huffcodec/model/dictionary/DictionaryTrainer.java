package io.huffcodec.model.dictionary;

import io.huffcodec.support.bits.Empty;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Makes a dictionary from samples, in time that is linear in their size. */
public final class DictionaryTrainer {
  public static final int MIN_BYTES = 256;
  public static final int MAX_BYTES = 16 << 20;

  private static final int MIN_SAMPLES = 5;
  private static final int MAX_SAMPLES_BYTES = 1 << 30;

  /**
   * Short excerpts suit many small strings, and long ones whole records. Held-back samples decide.
   */
  private static final int[] EXCERPT_BYTES = {64, 256, 1024, 4096};

  private static final int MAX_HELD_BACK_BYTES = 512 << 10;

  private DictionaryTrainer() {}

  /** Throws {@link IllegalArgumentException} for samples that no dictionary can be made from. */
  public static Dictionary train(List<byte[]> given, int maxBytes) {
    if (maxBytes < MIN_BYTES || maxBytes > MAX_BYTES) {
      throw new IllegalArgumentException(
          "a trained dictionary's size must be from 256 bytes to 16 MiB, not " + maxBytes);
    }
    List<byte[]> samples = given.stream().filter(sample -> sample.length >= Long.BYTES).toList();
    requireEnough(given.size(), samples);
    List<byte[]> taught = new ArrayList<>();
    List<byte[]> heldBack = new ArrayList<>();
    for (int i = 0; i < samples.size(); i++) {
      // In runs, since neighbours are more alike than later messages will be.
      int run = (int) (Math.min(16L, samples.size()) * i / samples.size());
      (run % 4 == 3 ? heldBack : taught).add(samples.get(i));
    }
    List<byte[]> tests = thin(heldBack);

    ContentPicker trialPicker = new ContentPicker(taught);
    SampleCoding best = null;
    int bestExcerptBytes = EXCERPT_BYTES[0];
    for (int excerptBytes : EXCERPT_BYTES) {
      ByteBuffer content = trialPicker.pick(excerptBytes, maxBytes);
      SampleCoding trial =
          new SampleCoding(
              content.hasRemaining()
                  ? DictionaryFile.create(content, Empty.BYTES)
                  : Dictionary.NONE,
              tests);
      if (best == null || trial.size() < best.size()) {
        best = trial;
        bestExcerptBytes = excerptBytes;
      }
    }
    ByteBuffer content = new ContentPicker(samples).pick(bestExcerptBytes, maxBytes);
    if (!content.hasRemaining()) {
      throw new IllegalArgumentException("the samples have no string of 8 bytes in common");
    }
    return DictionaryFile.create(content, Objects.requireNonNull(best).tables());
  }

  private static void requireEnough(int given, List<byte[]> usable) {
    if (usable.size() < MIN_SAMPLES) {
      throw new IllegalArgumentException(
          given < MIN_SAMPLES
              ? "too few samples: a dictionary needs at least 5, not " + given
              : "the samples are too short: a dictionary needs at least 5 of 8 bytes or more");
    }
    if (usable.stream().mapToLong(sample -> sample.length).sum() > MAX_SAMPLES_BYTES) {
      throw new IllegalArgumentException("the samples hold more than 1 GiB; give a part of them");
    }
  }

  private static List<byte[]> thin(List<byte[]> samples) {
    long bytes =
        samples.stream()
            .mapToLong(sample -> Math.min(sample.length, SampleCoding.MAX_SAMPLE_BYTES))
            .sum();
    long step = bytes / MAX_HELD_BACK_BYTES + 1;
    return IntStream.range(0, samples.size())
        .filter(i -> i % step == 0)
        .mapToObj(samples::get)
        .toList();
  }
}
