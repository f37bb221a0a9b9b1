package io.huffcodec.model.matches.search;

import io.huffcodec.huffman.code.Entropy;
import io.huffcodec.huffman.code.Stripes;
import io.huffcodec.huffman.payload.Histogram;
import io.huffcodec.huffman.payload.Layout;
import io.huffcodec.support.bits.Bits;
import io.huffcodec.support.bits.Empty;

/**
 * The prices in bits by which matches are compared, where no code has been counted. It is reused.
 */
final class RoughPrices {
  static final int LITERAL = 5;

  /** A match at a recent offset. */
  static final int MATCH = 6;

  /** What a new offset adds to that, beside its width. */
  private static final int NEW_OFFSET = 2;

  /** What putting a match off by a byte must gain. */
  static final int DELAY = 1;

  /** A match of under eight bytes seldom gains more. */
  static final int SHORT_GAIN = 24;

  /** What a token and an offset code really take, beside the offset's width. */
  private static final int CODED_MATCH = 9;

  private static final int PARTS_OF_A_BIT = 8;

  /** On fewer bytes every offset is short, and a sample would take much of the time. */
  private static final int MIN_SAMPLED = 4096;

  private final Stripes stripes = new Stripes(8, 256);
  private int[] counts = Empty.INTS;
  private int measured;

  static int ofNewOffset(int offset) {
    return MATCH + NEW_OFFSET + Bits.width(offset);
  }

  /** Samples what a literal costs in some bytes. In DNA, say, that rules out most short matches. */
  void measure(byte[] data, int from, int to) {
    if (to - from < MIN_SAMPLED) {
      measured = PARTS_OF_A_BIT * Byte.SIZE;
      return;
    }
    counts = counts.length == 0 ? new int[Histogram.SYMBOLS] : counts;
    stripes.aim(from, to);
    stripes.tally(data, counts);
    long bits = Entropy.sampledBits(counts, stripes.sampled(), Layout.MAX_BYTE_CODE_LENGTH);
    measured = (int) Math.max(PARTS_OF_A_BIT * bits / stripes.sampled(), PARTS_OF_A_BIT);
  }

  /** Tells whether they cost less than usual. A short match then often hides a better one. */
  boolean areLiteralsCheap() {
    return measured < PARTS_OF_A_BIT * LITERAL;
  }

  /** Tells whether {@code length} such literals cost more than a match with {@code offsetBits}. */
  boolean pays(int length, int offsetBits) {
    return length * measured > PARTS_OF_A_BIT * (CODED_MATCH + offsetBits);
  }
}
