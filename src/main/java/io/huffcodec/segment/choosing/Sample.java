package io.huffcodec.segment.choosing;

import io.huffcodec.model.columns.cutters.TextSample;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;

/** Stripes of some bytes, one after another, on which candidates are compared. It is reused. */
final class Sample {
  /** On less, tables would outweigh what they code. */
  private static final int MIN_BYTES = 4 << 10;

  /** Keeps records of most sizes, and characters of two bytes, in step from stripe to stripe. */
  private static final int ALIGNMENT = 48;

  /** The gain from doubling fades, and all further ones add up to about this many of the first. */
  private static final int GAINFUL_DOUBLINGS = 3;

  private static final int MAX_STRIPES = 4;
  private static final int SHORT_TEXT_BYTES = 64 << 10;

  // What it was taken from.
  byte[] data = Empty.BYTES;
  int start;
  int end;

  byte[] bytes = Empty.BYTES;
  int length;

  private final BitWriter scratch = new BitWriter();

  /** Takes one byte in {@code share}, from the middle of each of a few pieces. */
  void take(byte[] data, int start, int end, int share) {
    this.data = data;
    this.start = start;
    this.end = end;
    int stripes = Math.min(1 + (end - start - 1) / BlockEncoder.PIECE, MAX_STRIPES);
    int cell = (end - start) / stripes;
    int stripe =
        cell < 2 * MIN_BYTES
            ? cell
            : Math.max(Math.min(cell, BlockEncoder.PIECE) / share, MIN_BYTES)
                / ALIGNMENT
                * ALIGNMENT;
    length = stripes * stripe;
    if (bytes.length < length + Bytes.SLACK) {
      bytes = new byte[Bytes.capacityFor(length) + Bytes.SLACK];
    }
    for (int i = 0; i < stripes; i++) {
      int from = start + (i * cell + (cell - stripe) / 2) / ALIGNMENT * ALIGNMENT;
      System.arraycopy(data, from, bytes, i * stripe, stripe);
    }
  }

  /** Tells whether it stands for so little text that looking for numbers would take most time. */
  boolean isOfShortText() {
    return end - start < SHORT_TEXT_BYTES && TextSample.isText(bytes, length);
  }

  /** Has a candidate write the sample, and scales the result up. */
  long sizeUnder(Candidate candidate) {
    if (length == end - start) {
      // Writing it once for good costs no more.
      return Candidate.UNJUDGED;
    }
    return written(candidate, 0, length) * (end - start) / length;
  }

  /**
   * Takes what {@link #sizeUnder} has returned, and allows for length by how much better the sample
   * is coded whole than in halves. Random fields gain little from the one, and so from the other.
   */
  long extrapolate(Candidate candidate, long size) {
    long inHalves = written(candidate, 0, length / 2) + written(candidate, length / 2, length);
    return size - GAINFUL_DOUBLINGS * Math.max(inHalves * (end - start) / length - size, 0);
  }

  private long written(Candidate candidate, int from, int to) {
    scratch.seek(0);
    return candidate.tryWrite(bytes, from, to, scratch) ? scratch.position() : to - from;
  }
}
