package io.huffcodec.segment.choosing;

import io.huffcodec.huffman.code.Entropy;
import io.huffcodec.huffman.code.Stripes;
import io.huffcodec.huffman.payload.Histogram;
import io.huffcodec.huffman.payload.Layout;
import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.segment.PlanesSegment;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Bytewise;
import java.util.Arrays;

/** Finds a record size from a sample, and writes its planes. */
final class PlanesCandidate implements Candidate {
  /** Fewer bytes cannot pay for a table for each plane. */
  private static final int MIN_LENGTH = 256;

  /** What a sample suggests may be this much too high, as codes also change within a plane. */
  private static final int DOUBT_PERCENT = 15;

  private static final int STRIPE_BYTES = 1024;

  private final PlanesSegment.Writer planes;
  private final Stripes stripes = new Stripes(32, STRIPE_BYTES);
  private final int[] counts = new int[Histogram.SYMBOLS];

  PlanesCandidate(ByteSequenceWriter sequences) {
    this.planes = new PlanesSegment.Writer(sequences);
  }

  @Override
  public boolean tryWrite(byte[] data, int start, int end, int sizeToBeat, BitWriter out) {
    if (end - start < MIN_LENGTH) {
      return false;
    }
    stripes.aim(start, end);
    int period = likeliestPeriod(data);
    int best = period;
    long bestBits = sampledBits(period, data);
    // Fewer planes save only tables, which in a whole sample are under a quarter.
    if (end - start >= stripes.count() * STRIPE_BYTES && !mayBeat(sizeToBeat, bestBits * 3 / 4)) {
      return false;
    }
    for (int width = period / 2; width >= 1; width--) {
      long bits = period % width == 0 ? sampledBits(width, data) : Long.MAX_VALUE;
      if (bits <= bestBits) {
        best = width;
        bestBits = bits;
      }
    }
    if (best == 1 || !mayBeat(sizeToBeat, bestBits)) {
      return false;
    }
    planes.write(best, data, start, end, out);
    return true;
  }

  private boolean mayBeat(int size, long sampledBits) {
    return stripes.scale(sampledBits / 8) * (100 - DOUBT_PERCENT) / 100 <= size;
  }

  /** Bytes of one plane are equal more often than bytes of two that differ. */
  private int likeliestPeriod(byte[] data) {
    int best = 0;
    int bestCount = -1;
    for (int period = 2; period <= PlanesSegment.MAX_WIDTH; period++) {
      int count = 0;
      for (int stripe = 0; stripe < stripes.count(); stripe++) {
        int last = stripes.end(stripe) - PlanesSegment.MAX_WIDTH - Long.BYTES;
        for (int at = stripes.start(stripe); at < last; at += Long.BYTES) {
          count += Bytewise.countEqual(Bytes.getLong(data, at), Bytes.getLong(data, at + period));
        }
      }
      if (count > bestCount) {
        best = period;
        bestCount = count;
      }
    }
    return best;
  }

  private long sampledBits(int width, byte[] data) {
    long bits = 0;
    for (int plane = 0; plane < width; plane++) {
      Arrays.fill(counts, 0);
      int total = 0;
      for (int stripe = 0; stripe < stripes.count(); stripe++) {
        int from = stripes.start(stripe);
        int to = stripes.end(stripe);
        for (int at = from + Math.floorMod(plane - from, width); at < to; at += width) {
          counts[data[at] & 0xFF]++;
          total++;
        }
      }
      bits += Entropy.codedBits(counts, total, Layout.MAX_BYTE_CODE_LENGTH);
    }
    return bits;
  }
}
