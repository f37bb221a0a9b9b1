package io.huffcodec.segment.choosing;

import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.segment.PlanesSegment;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Bytewise;

/** Finds a record size from a sample, and writes its planes. */
final class PlanesCandidate implements Candidate {
  private final PlanesSegment.Writer planes;
  private int width;

  PlanesCandidate(ByteSequenceWriter sequences) {
    this.planes = new PlanesSegment.Writer(sequences);
  }

  /** Tries the best period, and the least that is about as good, since that has fewer tables. */
  @Override
  public long estimate(Sample sample) {
    if (sample.isOfShortText()) {
      return HOPELESS;
    }
    int[] equal = new int[PlanesSegment.MAX_WIDTH + 1];
    int last = sample.length - PlanesSegment.MAX_WIDTH - Long.BYTES;
    int least = 1;
    int best = 1;
    for (int period = 1; period < equal.length; period++) {
      // Bytes of one plane are equal more often than bytes of two that differ.
      for (int at = 0; at < last; at += Long.BYTES) {
        equal[period] +=
            Bytewise.countEqual(
                Bytes.getLong(sample.bytes, at), Bytes.getLong(sample.bytes, at + period));
      }
      least = equal[period] > equal[least] + equal[least] / 8 ? period : least;
      best = equal[period] > equal[best] ? period : best;
    }
    if (least == 1) {
      return HOPELESS;
    }
    width = best;
    long atBest = sample.sizeUnder(this);
    width = least;
    long atLeast = least == best ? atBest : sample.sizeUnder(this);
    width = atBest < atLeast ? best : least;
    return Math.min(atBest, atLeast);
  }

  @Override
  public boolean tryWrite(byte[] data, int start, int end, BitWriter out) {
    planes.write(width, data, start, end, out);
    return true;
  }
}
