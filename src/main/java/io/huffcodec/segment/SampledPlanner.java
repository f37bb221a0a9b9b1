package io.huffcodec.segment;

import io.huffcodec.huffman.code.Entropy;
import io.huffcodec.huffman.code.Stripes;
import io.huffcodec.huffman.kernel.KernelJob;
import io.huffcodec.huffman.kernel.Vectors;
import io.huffcodec.huffman.payload.Histogram;
import io.huffcodec.huffman.payload.Layout;

/**
 * Finds long stretches of even bytes from an eighth of them. Lanes pack so fast that counting every
 * byte would take most of the time.
 */
final class SampledPlanner {
  private static final int CHUNK_BYTES = 16 * 1024;

  /** The bytes of a chunk, over those that are counted. */
  private static final int SCALE = 8;

  private static final int STRIPE_BYTES = 64;

  /** What a new table must save, in thousandths of a chunk's coded size. */
  private static final int MIN_GAIN_PER_MILLE = 12;

  /** A stretch that saves less may be noise in parts, which exact counts would find. */
  private static final int MAX_BITS_PER_32_BYTES = 248;

  /** A stretch that saves more may be runs in parts. */
  private static final int MIN_BITS_PER_32_BYTES = 40;

  /** How far the plain loop goes on after the vector scan has stopped at a new value. */
  private static final int MARKING_STEP = 64;

  /** The counts of the last stretch. */
  int[] counts = new int[Histogram.SYMBOLS];

  private final Stripes stripes = new Stripes(CHUNK_BYTES / SCALE / STRIPE_BYTES, STRIPE_BYTES);
  private final int[] chunk = new int[Histogram.SYMBOLS];
  private int[] joined = new int[Histogram.SYMBOLS];
  private final byte[] marks = new byte[Histogram.SYMBOLS];
  private int sampled;
  private long bits;

  /** Returns where the even stretch ends that starts at {@code start}. */
  int next(byte[] data, int start, int end) {
    int stop = chunkEnd(start, end);
    sampled = count(data, start, stop, counts);
    bits = estimate(counts, sampled);
    while (stop < end && join(count(data, stop, chunkEnd(stop, end), chunk))) {
      stop = chunkEnd(stop, end);
    }
    return stop;
  }

  /** Tells whether the last stretch is long enough for lanes, and far from noise and from a run. */
  boolean suitsLanes() {
    return bits * SCALE >= Layout.MIN_LANE_BITS
        && 32 * bits <= (long) MAX_BITS_PER_32_BYTES * sampled
        && 32 * bits >= (long) MIN_BITS_PER_32_BYTES * sampled;
  }

  /**
   * Scales the last stretch's counts up, and gives one to each value that only the sample lacks.
   */
  void complete(byte[] data, int start, int end) {
    for (int value = 0; value < Histogram.SYMBOLS; value++) {
      marks[value] = (byte) Integer.signum(counts[value]);
    }
    Vectors vectors = KernelJob.SKIP_MARKED.vectorsFor(end - start);
    for (int at = start; at < end; ) {
      at = vectors == null ? at : vectors.skipMarked(marks, data, at, end);
      for (int stop = vectors == null ? end : Math.min(at + MARKING_STEP, end); at < stop; at++) {
        marks[data[at] & 0xFF] = 1;
      }
    }
    for (int value = 0; value < Histogram.SYMBOLS; value++) {
      counts[value] = Math.max(SCALE * counts[value], marks[value]);
    }
  }

  private static int chunkEnd(int start, int end) {
    return end - start < CHUNK_BYTES + CHUNK_BYTES / 2 ? end : start + CHUNK_BYTES;
  }

  private int count(byte[] data, int start, int end, int[] counts) {
    stripes.aim(start, end);
    stripes.tally(data, counts);
    return stripes.sampled();
  }

  private static long estimate(int[] counts, int total) {
    return Entropy.sampledBits(counts, total, Layout.MAX_BYTE_CODE_LENGTH);
  }

  private boolean join(int chunkSampled) {
    int[] before = counts;
    for (int value = 0; value < Histogram.SYMBOLS; value++) {
      joined[value] = before[value] + chunk[value];
    }
    long chunkBits = estimate(chunk, chunkSampled);
    long joinedBits = estimate(joined, sampled + chunkSampled);
    if (joinedBits > bits + chunkBits + chunkBits * MIN_GAIN_PER_MILLE / 1000) {
      return false;
    }
    counts = joined;
    joined = before;
    sampled += chunkSampled;
    bits = joinedBits;
    return true;
  }
}
