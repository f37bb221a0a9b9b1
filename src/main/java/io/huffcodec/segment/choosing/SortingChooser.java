package io.huffcodec.segment.choosing;

import io.huffcodec.huffman.code.Stripes;
import io.huffcodec.model.matches.search.SearchStrategy;
import io.huffcodec.segment.MatchesSegment;
import io.huffcodec.segment.SequenceWriter;
import io.huffcodec.segment.SortedSegment;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;

/** Decides from samples where sorting pays, and writes it there. It serves one thread. */
final class SortingChooser {
  /** What a sample says of some bytes. */
  enum Prospect {
    POOR,
    FAIR,
    /** Matches need not be tried. */
    SURE
  }

  private static final int STRIPES = 4;
  private static final int STRIPE_BYTES = 8 << 10;
  private static final int SAMPLE_BYTES = STRIPES * STRIPE_BYTES;
  private static final int LONG_SAMPLE_BYTES = 8 * SAMPLE_BYTES;

  // The sorted sample, as a share of the same in matches. Text gains from length in ways that a
  // sample cannot show, so it is never poor.
  private static final int SURE_PERCENT = 90;
  private static final int FAIR_PERCENT = 94;

  private final SortedSegment.Writer sorted;
  private final MatchesSegment.Writer matches;
  private final Stripes stripes = new Stripes(STRIPES, STRIPE_BYTES);
  private final byte[] sample = new byte[SAMPLE_BYTES + Bytes.SLACK];
  private final BitWriter scratch = new BitWriter();

  SortingChooser(SortedSegment.Writer sorted, SequenceWriter sequences) {
    this.sorted = sorted;
    this.matches = new MatchesSegment.Writer(SearchStrategy.LAZY_2, sequences);
  }

  /** Judges up to 1 MiB, of which {@code copied} bytes lie in long or far matches. */
  Prospect judge(byte[] data, int start, int end, int copied) {
    int length = end - start;
    if (copied > length - length / 32 && length > SAMPLE_BYTES) {
      return Prospect.POOR;
    }
    if (length < 4 * SAMPLE_BYTES) {
      return Prospect.FAIR;
    }
    takeSample(data, start, end);
    matches.startBlock(0, SAMPLE_BYTES);
    scratch.seek(0);
    long inMatches =
        matches.tryWrite(sample, 0, SAMPLE_BYTES, scratch) ? scratch.position() : SAMPLE_BYTES;
    long percent = 100L * size(sample, 0, SAMPLE_BYTES) / inMatches;
    if (!isText()) {
      return percent <= FAIR_PERCENT ? Prospect.FAIR : Prospect.POOR;
    }
    return percent <= SURE_PERCENT && copied < length / 16 ? Prospect.SURE : Prospect.FAIR;
  }

  private void takeSample(byte[] data, int start, int end) {
    stripes.aim(start, end);
    for (int stripe = 0; stripe < STRIPES; stripe++) {
      System.arraycopy(data, stripes.start(stripe), sample, stripe * STRIPE_BYTES, STRIPE_BYTES);
    }
  }

  /** Zeros pad tars and fill UTF-16, and the byte 01 parts fields, so neither counts against it. */
  private boolean isText() {
    int controls = 0;
    for (int at = 0; at < SAMPLE_BYTES; at++) {
      controls += sample[at] > 1 && sample[at] < '\t' ? 1 : 0;
    }
    return controls < SAMPLE_BYTES / 100;
  }

  /** Returns about what sorting makes of any number of bytes, erring on the low side. */
  long leastSize(byte[] data, int start, int end) {
    int length = end - start;
    if (length < 2 * LONG_SAMPLE_BYTES) {
      return size(data, start, end);
    }
    int middle = start + (length - LONG_SAMPLE_BYTES) / 2;
    takeSample(data, middle, middle + LONG_SAMPLE_BYTES);
    long few = 8L * size(sample, 0, SAMPLE_BYTES);
    long many = size(data, middle, middle + LONG_SAMPLE_BYTES);
    // A whole piece is taken to gain on the long sample what that has gained on the short one.
    return Math.min(many, many * many / few) * length / LONG_SAMPLE_BYTES;
  }

  private int size(byte[] data, int start, int end) {
    scratch.seek(0);
    return tryWrite(data, start, end, scratch) ? scratch.position() : end - start;
  }

  boolean tryWrite(byte[] data, int start, int end, BitWriter out) {
    return sorted.tryWrite(data, start, end, out);
  }
}
