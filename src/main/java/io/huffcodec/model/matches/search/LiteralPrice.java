package io.huffcodec.model.matches.search;

import io.huffcodec.huffman.code.Entropy;
import io.huffcodec.huffman.code.Stripes;
import io.huffcodec.huffman.payload.Histogram;
import io.huffcodec.huffman.payload.Layout;

/** What a literal costs in a stretch, by a sample, and so which short matches pay. It is reused. */
final class LiteralPrice {
  private static final int PARTS_OF_A_BIT = 8;

  /** What a token and an offset code take, beside the offset's width. */
  private static final int MATCH_BITS = 9;

  /** On fewer bytes every offset is short, and a sample would take much of the time. */
  private static final int MIN_SAMPLED = 4096;

  private final Stripes stripes = new Stripes(8, 256);
  private final int[] counts = new int[Histogram.SYMBOLS];
  private int price;

  void measure(byte[] data, int from, int to) {
    if (to - from < MIN_SAMPLED) {
      price = PARTS_OF_A_BIT * Byte.SIZE;
      return;
    }
    stripes.aim(from, to);
    stripes.tally(data, counts);
    long bits = Entropy.sampledBits(counts, stripes.sampled(), Layout.MAX_BYTE_CODE_LENGTH);
    price = (int) Math.max(PARTS_OF_A_BIT * bits / stripes.sampled(), PARTS_OF_A_BIT);
  }

  /** Tells whether {@code length} literals cost more than a match with {@code offsetBits}. */
  boolean costMoreThan(int length, int offsetBits) {
    return length * price > PARTS_OF_A_BIT * (MATCH_BITS + offsetBits);
  }
}
