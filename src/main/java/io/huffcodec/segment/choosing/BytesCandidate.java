package io.huffcodec.segment.choosing;

import io.huffcodec.huffman.code.Entropy;
import io.huffcodec.huffman.code.Stripes;
import io.huffcodec.huffman.payload.Histogram;
import io.huffcodec.huffman.payload.Layout;
import io.huffcodec.segment.Grain;
import io.huffcodec.segment.SequenceWriter;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Empty;
import java.util.Arrays;

/** Writes plain bytes, unless a sample shows that they are far from winning. */
final class BytesCandidate implements Candidate {
  /** Fewer bytes are one chunk at any grain. */
  static final int MIN_FINE_LENGTH = 2048;

  private static final int STRIPES = 8;
  private static final int STRIPE_BYTES = 512;

  /** What a sample suggests may be this much too high. */
  private static final int DOUBT_PERCENT = 20;

  private final SequenceWriter sequences;
  private final Grain grain;
  private final int minLength;
  private final Stripes stripes = new Stripes(STRIPES, STRIPE_BYTES);
  private int[] counts = Empty.INTS;

  BytesCandidate(SequenceWriter sequences, Grain grain, int minLength) {
    this.sequences = sequences;
    this.grain = grain;
    this.minLength = minLength;
  }

  @Override
  public boolean tryWrite(byte[] data, int start, int end, int sizeToBeat, BitWriter out) {
    int length = end - start;
    boolean isHopeless =
        sizeToBeat != UNBEATEN
            && length >= 2 * STRIPES * STRIPE_BYTES
            && estimatedSize(data, start, end) * (100 - DOUBT_PERCENT) / 100 > sizeToBeat;
    if (isHopeless || length < minLength) {
      return false;
    }
    sequences.write(data, start, end, grain, out);
    return true;
  }

  /** Gives each stripe a code of its own, which no grain can do better than. */
  private long estimatedSize(byte[] data, int start, int end) {
    if (counts.length == 0) {
      counts = new int[Histogram.SYMBOLS];
    }
    stripes.aim(start, end);
    long bits = 0;
    for (int stripe = 0; stripe < STRIPES; stripe++) {
      Arrays.fill(counts, 0);
      stripes.tally(stripe, data, counts);
      bits += Entropy.payloadBits(counts, STRIPE_BYTES, Layout.MAX_BYTE_CODE_LENGTH);
    }
    return stripes.scale(bits) / Byte.SIZE;
  }
}
