package io.huffcodec.block;

import io.huffcodec.alphabet.ByteSequenceWriter;
import io.huffcodec.bits.BitWriter;
import io.huffcodec.code.Entropy;
import io.huffcodec.payload.Histogram;
import io.huffcodec.payload.Layout;
import io.huffcodec.segment.PlanesSegment;
import java.util.Arrays;

/** Finds a record size from a sample, and writes its planes. */
final class PlanesCandidate implements Candidate {
  private final PlanesSegment.Writer planes;
  private final int[] counts = new int[Histogram.SYMBOLS];

  PlanesCandidate(ByteSequenceWriter sequences) {
    this.planes = new PlanesSegment.Writer(sequences);
  }

  @Override
  public boolean tryWrite(byte[] data, int start, int end, int sizeToBeat, BitWriter out) {
    int best = 1;
    long bestBits = sampledBits(1, data, start, end - start);
    for (int width = 2; width <= PlanesSegment.MAX_WIDTH; width++) {
      long bits = sampledBits(width, data, start, end - start);
      if (bits < bestBits) {
        best = width;
        bestBits = bits;
      }
    }
    if (best > 1) {
      planes.write(best, data, start, end, out);
    }
    return best > 1;
  }

  private long sampledBits(int width, byte[] data, int start, int length) {
    long bits = 0;
    for (int plane = 0; plane < width; plane++) {
      Arrays.fill(counts, 0);
      int total = 0;
      for (int from = 0; from < length; from += Stripes.stride(length)) {
        int to = Stripes.end(from, length);
        for (int i = from + Math.floorMod(plane - from, width); i < to; i += width) {
          counts[data[start + i] & 0xFF]++;
          total++;
        }
      }
      bits += Entropy.codedBits(counts, total, Layout.MAX_BYTE_CODE_LENGTH);
    }
    return bits;
  }
}
