package io.huffcodec.block;

import io.huffcodec.bits.Bits;
import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.trained.TrainedCode;
import org.jspecify.annotations.Nullable;

/** The choices that shape a block's body. */
public record EncoderSettings(
    int effort, HeaderFormat header, Alphabet alphabet, @Nullable TrainedCode trained) {
  /** From this effort on, finer table changes and byte planes are tried. */
  public static final int FINE_EFFORT = 4;

  /** From this effort on, words and 16-bit symbols are tried too. */
  public static final int WIDE_EFFORT = 7;

  /** Tells whether to code even where storing is smaller. */
  boolean forcesCoding() {
    return header != HeaderFormat.AUTO;
  }

  /** Tells whether to take back coded output of this size, and store the bytes instead. */
  boolean prefersStoring(int codedBytes, int length) {
    return !forcesCoding() && codedBytes > length + Bits.varintBytes(length);
  }
}
