package io.huffcodec.segment.choosing;

import io.huffcodec.model.columns.cutters.TextSample;
import io.huffcodec.segment.SortedSegment;
import io.huffcodec.support.bits.BitWriter;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Sorts bytes as bzip2 does. */
final class SortedCandidate implements Candidate {
  // What it takes at best of the size that a sample suggests. Only text gains much from length, and
  // binary data must also make up for being read slowly.
  private static final int TEXT_PERCENT = 60;
  private static final int BINARY_PERCENT = 120;

  /** A hasty effort sorts only what is then expected to take this much of its size in matches. */
  private static final int HASTY_PERCENT = 80;

  private static final int MIN_HASTY_LENGTH = 128 << 10;

  private final Supplier<SortedSegment.Writer> writer;
  private final @Nullable MatchesCandidate toBeat;

  /** With {@code toBeat}, it is hasty. */
  SortedCandidate(Supplier<SortedSegment.Writer> writer, @Nullable MatchesCandidate toBeat) {
    this.writer = writer;
    this.toBeat = toBeat;
  }

  @Override
  public long estimate(Sample sample) {
    boolean isText = TextSample.isText(sample.bytes, sample.length);
    if (toBeat != null && (!isText || sample.end - sample.start < MIN_HASTY_LENGTH)) {
      return HOPELESS;
    }
    long size = sample.sizeUnder(this);
    if (size >= sample.end - sample.start) {
      // The sample has no repeats, but a text's words may still recur further apart.
      return isText && toBeat == null ? UNJUDGED : HOPELESS;
    }
    long expected = size * (isText ? TEXT_PERCENT : BINARY_PERCENT) / 100;
    if (toBeat != null && 100 * expected > HASTY_PERCENT * toBeat.estimatePieces(sample)) {
      return HOPELESS;
    }
    if (!isText || size == UNJUDGED) {
      return expected;
    }
    return Math.max(expected, sample.extrapolate(this, size));
  }

  @Override
  public boolean tryWrite(byte[] data, int start, int end, BitWriter out) {
    return writer.get().tryWrite(data, start, end, out);
  }
}
