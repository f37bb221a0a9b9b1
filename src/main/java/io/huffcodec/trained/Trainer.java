package io.huffcodec.trained;

import io.huffcodec.code.CodeBuilder;
import io.huffcodec.payload.Histogram;
import io.huffcodec.payload.Layout;
import java.util.Arrays;

/** Counts the bytes of samples, and builds a code from the counts. */
public final class Trainer {
  /** Counts are scaled to add up to about this, so that they fit the code builder. */
  private static final int SCALED_TOTAL = 1 << 28;

  private final long[] sampleCounts = new long[Histogram.SYMBOLS];

  public void add(byte[] sample, int length) {
    for (int i = 0; i < length; i++) {
      sampleCounts[sample[i] & 0xFF]++;
    }
  }

  /** Throws {@link IllegalArgumentException} if no byte was added. */
  public TrainedCode train() {
    long total = Arrays.stream(sampleCounts).sum();
    if (total == 0) {
      throw new IllegalArgumentException("the samples hold no bytes to train on");
    }
    double scale = (double) SCALED_TOTAL / total;
    int[] counts = new int[Histogram.SYMBOLS];
    // The one added gives a codeword to bytes that the samples lack.
    Arrays.setAll(counts, value -> (int) (sampleCounts[value] * scale) + 1);
    CodeBuilder code = new CodeBuilder();
    code.build(counts, counts.length, Layout.MAX_BYTE_CODE_LENGTH);
    return TableFile.create(code);
  }
}
