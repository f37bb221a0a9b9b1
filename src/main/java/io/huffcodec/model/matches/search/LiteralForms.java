package io.huffcodec.model.matches.search;

import io.huffcodec.huffman.code.Entropy;
import io.huffcodec.huffman.payload.Histogram;
import io.huffcodec.huffman.payload.Layout;
import io.huffcodec.support.bits.BitWriter;

/** Chooses between plain and relative literals. It is reused. */
final class LiteralForms {
  /** Relative literals are slower to read, so they must save one part in this many. */
  private static final int MIN_RELATIVE_GAIN = 20;

  private final Histogram histogram = new Histogram();
  private final int[] counts = new int[Histogram.SYMBOLS];

  static boolean relativePays(long relativeSize, long plainSize) {
    return relativeSize < plainSize - plainSize / MIN_RELATIVE_GAIN;
  }

  boolean relativePays(BitWriter relative, BitWriter plain) {
    return relativePays(codedBits(relative), codedBits(plain));
  }

  long codedBits(BitWriter bytes) {
    histogram.count(bytes.array(), 0, bytes.position(), counts);
    return Entropy.codedBits(counts, bytes.position(), Layout.MAX_BYTE_CODE_LENGTH);
  }
}
