package io.huffcodec.block;

/** Four evenly spread stretches that stand for some bytes in an estimate. */
final class Stripes {
  private static final int COUNT = 4;
  private static final int BYTES = 8192;

  private Stripes() {}

  /** Returns the distance from the start of one stripe to the next. */
  static int stride(int length) {
    return (length + COUNT - 1) / COUNT;
  }

  /** Scales what was counted in the stripes up to all the bytes. */
  static long scale(long counted, int length) {
    int sampled = 0;
    for (int from = 0; from < length; from += stride(length)) {
      sampled += end(from, length) - from;
    }
    return counted * length / sampled;
  }

  static int end(int stripeStart, int length) {
    return Math.min(stripeStart + Math.min(stride(length), BYTES), length);
  }
}
