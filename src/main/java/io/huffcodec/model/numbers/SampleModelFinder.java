package io.huffcodec.model.numbers;

import io.huffcodec.format.SampleFormat;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Finds the model for some bytes from a sample of them. It knows no file format. */
public final class SampleModelFinder {
  /** The largest frame that is found unaided. */
  private static final int MAX_FRAME = 64;

  /** Multiples of the frame size are about as close, so the least that comes this near is taken. */
  private static final int NEAR_PERCENT = 95;

  /** What a model must save of the sample, over its plain bytes or over a smaller frame. */
  private static final int MIN_GAIN_PERCENT = 2;

  /** Channels that are nearly alike, as in grey pixels, look like one. Up to 4 are tried. */
  private static final int MAX_HIDDEN_CHANNELS = 4;

  /** A divisor of the likeliest frame size is tried if it has this share of its close bytes. */
  private static final int DIVISOR_PERCENT = 60;

  private final ModelProbe probe = new ModelProbe();
  private final int[] closeBytes = new int[MAX_FRAME + 1];

  // The best model of a search so far, and what the sample takes under it.
  private @Nullable SampleModel best;
  private long bestBits;

  /**
   * Finds what a known format leaves open: where its frames start, and how best to predict them.
   */
  public SampleModel complete(SampleFormat format, byte[] data, int start, int end) {
    int width = format.bits() / Byte.SIZE;
    boolean bigEndian = format.order().equals(ByteOrder.BIG_ENDIAN);
    SampleModel plain = new SampleModel(width, bigEndian, format.channels(), 1, false, 0);
    if (end - start < ModelProbe.MIN_LENGTH) {
      return plain;
    }
    probe.aim(data, start, end);
    SampleModel model = withBestPrediction(aligned(plain));
    probe.release();
    return model;
  }

  /** Returns the best model, or null if the bytes do not look like sampled numbers. */
  public @Nullable SampleModel find(byte[] data, int start, int end) {
    if (end - start < ModelProbe.MIN_LENGTH) {
      return null;
    }
    probe.aim(data, start, end);
    best = null;
    search();
    probe.release();
    return best;
  }

  private void search() {
    int likeliest = likeliestFrameSize();
    bestBits = probe.plainBits(likeliest);
    // In numbers of any width, at least the high bytes gain by themselves. Text and code end here.
    if (!gains(probe.codedBits(new SampleModel(1, false, likeliest, 1, false, 0)), bestBits)) {
      return;
    }
    // Low bytes can happen to come round again, so the true size may divide the likeliest.
    for (int size = 1; size <= likeliest; size++) {
      if (likeliest % size == 0
          && 100 * closeBytes[size] >= DIVISOR_PERCENT * closeBytes[likeliest]) {
        tryFrameSize(size);
      }
    }
    SampleModel single = best;
    if (single != null && single.channels() == 1) {
      for (int channels = 2; channels <= MAX_HIDDEN_CHANNELS; channels++) {
        offer(
            new SampleModel(single.width(), single.bigEndian(), channels, 1, false, single.lead()));
      }
    }
  }

  private void tryFrameSize(int size) {
    for (int width = 1; width <= Long.BYTES && size % width == 0; width *= 2) {
      if (size / width <= SampleModel.MAX_CHANNELS) {
        offer(withBestByteOrder(width, size / width));
      }
    }
  }

  /** More planes overfit a small sample, so a larger frame must gain clearly. */
  private void offer(SampleModel aligned) {
    SampleModel model = withBestPrediction(aligned);
    long bits = probe.codedBits(model);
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
      closeBytes[size] = probe.closeBytes(size);
      most = Math.max(most, closeBytes[size]);
    }
    int size = 1;
    while (100 * closeBytes[size] < NEAR_PERCENT * most) {
      size++;
    }
    return size;
  }

  private SampleModel withBestByteOrder(int width, int channels) {
    SampleModel little = aligned(new SampleModel(width, false, channels, 1, false, 0));
    if (width == 1) {
      return little;
    }
    SampleModel big = aligned(new SampleModel(width, true, channels, 1, false, 0));
    return probe.roughBits(big) < probe.roughBits(little) ? big : little;
  }

  private SampleModel aligned(SampleModel model) {
    return withBestLead(model, 1, model.width());
  }

  private SampleModel withBestLead(SampleModel model, int step, int limit) {
    SampleModel least = model;
    long leastBits = Long.MAX_VALUE;
    for (int lead = 0; lead < limit; lead += step) {
      SampleModel shifted = model.after(-lead);
      long bits = probe.roughBits(shifted);
      if (bits < leastBits) {
        least = shifted;
        leastBits = bits;
      }
    }
    return least;
  }

  /** The order needs the finer measure: a steady drift widens residuals, but costs nothing. */
  private SampleModel withBestPrediction(SampleModel aligned) {
    SampleModel second = aligned.predicting(2, false);
    SampleModel plain = finelyBetter(aligned, second);
    if (aligned.channels() == 1) {
      return plain;
    }
    // Only now does it matter which channel is the first.
    SampleModel crossed =
        withBestLead(plain.predicting(plain.order(), true), aligned.width(), aligned.frameSize());
    if (probe.roughBits(crossed) >= probe.roughBits(plain)) {
      return plain;
    }
    return finelyBetter(crossed, crossed.predicting(3 - crossed.order(), true));
  }

  private SampleModel finelyBetter(SampleModel one, SampleModel other) {
    return probe.codedBits(other) < probe.codedBits(one) ? other : one;
  }
}
