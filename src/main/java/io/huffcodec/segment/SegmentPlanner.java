package io.huffcodec.segment;

import io.huffcodec.huffman.code.Entropy;
import io.huffcodec.huffman.payload.Histogram;
import io.huffcodec.huffman.payload.Layout;
import io.huffcodec.support.bits.Empty;
import org.jspecify.annotations.Nullable;

/**
 * Decides where the code changes. It counts one chunk after another, and adds each to the open
 * segment unless a table of its own would save enough.
 */
final class SegmentPlanner {
  private static final int MIN_CHUNK_BYTES = 256;

  /** A segment's kind, ids, count, stream sizes and padding. */
  private static final int FRAMING_BITS = 130;

  /** Bytes from {@code start} to {@code end}. Noise is not worth coding, and is not counted. */
  static final class Span {
    int start;
    int end;
    boolean noise;
    int[] counts = new int[Histogram.SYMBOLS];
    private long bits;
  }

  private final Histogram histogram = new Histogram();
  private final NoiseProbe probe = new NoiseProbe();
  private final boolean skipsNoise;
  private Span open = new Span();
  private @Nullable Span ahead;
  private int[] joined = Empty.INTS;
  private boolean aheadIsCounted;

  SegmentPlanner(boolean skipsNoise) {
    this.skipsNoise = skipsNoise;
  }

  /**
   * Returns the segment that starts at {@code start}, valid until the next call. Call again from
   * its end until {@code end} is reached.
   */
  Span next(byte[] data, int start, int end, Grain grain) {
    if (aheadIsCounted) {
      Span closed = open;
      open = ahead();
      ahead = closed;
      aheadIsCounted = false;
    } else {
      countChunk(open, data, start, end, grain, true);
      if (open.end < end) {
        estimate(open);
      }
    }
    while (open.end < end && !aheadIsCounted) {
      boolean noiseIsLikely = open.bits > 7L * (open.end - open.start);
      countChunk(ahead(), data, open.end, end, grain, noiseIsLikely);
      estimate(ahead());
      aheadIsCounted = !join(ahead(), grain);
    }
    return open;
  }

  /** Made on demand, since a short message has only one chunk. */
  private Span ahead() {
    if (ahead == null) {
      ahead = new Span();
      joined = new int[Histogram.SYMBOLS];
    }
    return ahead;
  }

  private void countChunk(
      Span chunk, byte[] data, int start, int end, Grain grain, boolean noiseIsLikely) {
    chunk.start = start;
    // A last few bytes cannot pay for a table, and go with this chunk.
    chunk.end = end - start < grain.chunkBytes + MIN_CHUNK_BYTES ? end : start + grain.chunkBytes;
    chunk.noise =
        skipsNoise && noiseIsLikely && probe.isNoise(data, start, chunk.end, chunk.counts);
    if (!chunk.noise) {
      histogram.count(data, start, chunk.end, chunk.counts);
    }
  }

  private static void estimate(Span chunk) {
    int length = chunk.end - chunk.start;
    chunk.bits = chunk.noise ? 8L * length : cheapestBits(chunk.counts, length);
  }

  private static long cheapestBits(int[] counts, int length) {
    return Math.min(Entropy.codedBits(counts, length, Layout.MAX_BYTE_CODE_LENGTH), 8L * length);
  }

  private boolean join(Span chunk, Grain grain) {
    if (open.noise != chunk.noise) {
      return false;
    }
    if (open.noise) {
      open.bits += chunk.bits;
    } else {
      int[] before = open.counts;
      for (int i = 0; i < Histogram.SYMBOLS; i++) {
        joined[i] = before[i] + chunk.counts[i];
      }
      long bits = cheapestBits(joined, chunk.end - open.start);
      long minGain = FRAMING_BITS + chunk.bits * grain.minGainPerMille / 1000;
      if (bits > open.bits + chunk.bits + minGain) {
        return false;
      }
      open.bits = bits;
      open.counts = joined;
      joined = before;
    }
    open.end = chunk.end;
    return true;
  }
}
