package io.huffcodec.segment.choosing;

import io.huffcodec.huffman.code.Entropy;
import io.huffcodec.huffman.payload.OneStreamEncoder;
import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.segment.BitsSegment;
import io.huffcodec.segment.WritingStyle;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;
import java.util.Arrays;

/** Writes 16-bit symbols where their counts say that they pay. */
final class PairsCandidate implements Candidate {
  /** On less, a table of 16-bit symbols cannot pay for itself, and counting them is slow. */
  private static final int MIN_LENGTH = 4096;

  /** A sparse table of 16-bit symbols takes about this much more for each than a byte table. */
  private static final int EXTRA_BITS_PER_PAIR = 4;

  /** They are slow to read, so they must save one part in this many. */
  private static final int MIN_GAIN = 250;

  private final BitsSegment.Writer pairs;
  private int[] counts = Empty.INTS;

  PairsCandidate(WritingStyle style, ByteSequenceWriter sequences) {
    this.pairs = new BitsSegment.Writer(Character.SIZE, style, sequences);
  }

  @Override
  public boolean tryWrite(byte[] data, int start, int end, int sizeToBeat, BitWriter out) {
    if (end - start < MIN_LENGTH
        || estimatedSize(data, start, end) >= sizeToBeat - sizeToBeat / MIN_GAIN) {
      return false;
    }
    pairs.write(data, start, end, out);
    return true;
  }

  private long estimatedSize(byte[] data, int start, int end) {
    if (counts.length == 0) {
      counts = new int[1 << Character.SIZE];
    }
    Arrays.fill(counts, 0);
    long distinct = 0;
    for (int i = start; i < end - 1; i += 2) {
      distinct += (counts[Bytes.getChar(data, i)]++ - 1) >>> 31;
    }
    long bits = Entropy.codedBits(counts, (end - start) / 2, OneStreamEncoder.MAX_FAST_LENGTH);
    return (bits + EXTRA_BITS_PER_PAIR * distinct) / 8;
  }
}
