package io.huffcodec.model.numbers;

import io.huffcodec.format.SampleFormat;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Finds the model for some bytes from a sample of them. It knows no file format. */
public final class ModelFinder {
  /** The largest frame that is found unaided. */
  private static final int MAX_FRAME = 64;

  /** Multiples of the frame size are about as close, so the least that comes this near is taken. */
  private static final int NEAR_PERCENT = 95;

  /** What a model must save of the sample, over its plain bytes or over a smaller frame. */
  private static final int MIN_GAIN_PERCENT = 2;

  /** Channels that are nearly alike, as in grey pixels, look like one. So many may be hidden. */
  private static final int MAX_HIDDEN_CHANNELS = 4;

  /** A divisor of the likeliest frame size is tried if it has this share of its close bytes. */
  private static final int DIVISOR_PERCENT = 60;

  private final Sample sample = new Sample();
  private final int[] closeBytes = new int[MAX_FRAME + 1];

  // The best model of a search so far, and what the sample takes under it.
  private @Nullable Model best;
  private long bestBits;

  /**
   * Finds what a known format leaves open: where its frames start, and how best to predict them.
   */
  public Model complete(SampleFormat format, byte[] data, int start, int end) {
    int width = format.bits() / Byte.SIZE;
    boolean bigEndian = format.order().equals(ByteOrder.BIG_ENDIAN);
    Model plain = new Model(width, bigEndian, format.channels(), 1, false, 0);
    if (end - start < Sample.MIN_LENGTH) {
      return plain;
    }
    sample.aim(data, start, end);
    Model model = withBestPrediction(aligned(plain));
    sample.release();
    return model;
  }

  /** Returns the best model, or null if the bytes do not look like sampled numbers. */
  public @Nullable Model find(byte[] data, int start, int end) {
    if (end - start < Sample.MIN_LENGTH) {
      return null;
    }
    sample.aim(data, start, end);
    best = null;
    search();
    sample.release();
    return best;
  }

  private void search() {
    int likeliest = likeliestFrameSize();
    bestBits = sample.plainBits(likeliest);
    // In numbers of any width, at least the high bytes gain by themselves. Text and code end here.
    if (!gains(sample.codedBits(new Model(1, false, likeliest, 1, false, 0)), bestBits)) {
      return;
    }
    // Low bytes can happen to come round again, so the true size may divide the likeliest.
    for (int size = 1; size <= likeliest; size++) {
      if (likeliest % size == 0
          && 100 * closeBytes[size] >= DIVISOR_PERCENT * closeBytes[likeliest]) {
        tryFrameSize(size);
      }
    }
    Model single = best;
    if (single != null && single.channels() == 1) {
      for (int channels = 2; channels <= MAX_HIDDEN_CHANNELS; channels++) {
        offer(new Model(single.width(), single.bigEndian(), channels, 1, false, single.lead()));
      }
    }
  }

  private void tryFrameSize(int size) {
    for (int width = 1; width <= Long.BYTES && size % width == 0; width *= 2) {
      if (size / width <= Model.MAX_CHANNELS) {
        offer(withBestByteOrder(width, size / width));
      }
    }
  }

  /** More planes flatter a small sample, so a larger frame must gain clearly. */
  private void offer(Model aligned) {
    Model model = withBestPrediction(aligned);
    long bits = sample.codedBits(model);
    boolean hasSameSize = best != null && best.frameSize() == model.frameSize();
    if (hasSameSize ? bits <= bestBits : gains(bits, bestBits)) {
      best = model;
      bestBits = bits;
    }
  }

  private static boolean gains(long bits, long before) {
    return 100 * bits < (100 - MIN_GAIN_PERCENT) * before;
  }

  private int likeliestFrameSize() {
    int most = 0;
    for (int size = 1; size <= MAX_FRAME; size++) {
      closeBytes[size] = sample.closeBytes(size);
      most = Math.max(most, closeBytes[size]);
    }
    int size = 1;
    while (100 * closeBytes[size] < NEAR_PERCENT * most) {
      size++;
    }
    return size;
  }

  private Model withBestByteOrder(int width, int channels) {
    Model little = aligned(new Model(width, false, channels, 1, false, 0));
    return width == 1
        ? little
        : better(little, aligned(new Model(width, true, channels, 1, false, 0)));
  }

  private Model aligned(Model model) {
    return withBestLead(model, 1, model.width());
  }

  private Model withBestLead(Model model, int step, int limit) {
    Model least = model;
    long leastBits = Long.MAX_VALUE;
    for (int lead = 0; lead < limit; lead += step) {
      Model shifted = model.after(-lead);
      long bits = sample.roughBits(shifted);
      if (bits < leastBits) {
        least = shifted;
        leastBits = bits;
      }
    }
    return least;
  }

  /** The order needs the finer measure: a steady drift widens residuals, but costs nothing. */
  private Model withBestPrediction(Model aligned) {
    Model second = aligned.predicting(2, false);
    Model plain = finelyBetter(aligned, second);
    if (aligned.channels() == 1) {
      return plain;
    }
    // Only now does it matter which channel is the first.
    Model crossed =
        withBestLead(plain.predicting(plain.order(), true), aligned.width(), aligned.frameSize());
    if (sample.roughBits(crossed) >= sample.roughBits(plain)) {
      return plain;
    }
    return finelyBetter(crossed, crossed.predicting(3 - crossed.order(), true));
  }

  private Model finelyBetter(Model one, Model other) {
    return sample.codedBits(other) < sample.codedBits(one) ? other : one;
  }

  private Model better(Model one, Model other) {
    return sample.roughBits(other) < sample.roughBits(one) ? other : one;
  }
}
