package io.huffcodec.segment;

import io.huffcodec.format.HuffException;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bits;

/** Bytes as they are. */
public final class StoredSegment {
  private static final int MIN_RUN = 16;

  private StoredSegment() {}

  /** Returns the size of the segment for {@code length} bytes. */
  static int size(int length) {
    return 1 + Bits.varintBytes(length) + length;
  }

  static void write(byte[] data, int start, int end, BitWriter out) {
    SegmentKind.STORED.writeId(out);
    out.writeVarint(end - start);
    out.writeBytes(data, start, end - start);
  }

  /** Stores bytes, but for their runs of zeros that are worth a segment. */
  public static void writeBetweenZeros(byte[] data, int start, int end, BitWriter out) {
    int done = start;
    for (int at = start, zeros = 0; at <= end; at++) {
      if (at < end && data[at] == 0) {
        zeros++;
        continue;
      }
      if (zeros >= MIN_RUN || at == end) {
        if (at - zeros > done) {
          write(data, done, at - zeros, out);
        }
        if (zeros > 0) {
          RunSegment.tryWrite(data, at - zeros, at, out);
        }
        done = at;
      }
      zeros = 0;
    }
  }

  record Reader(SegmentDecoder decoder) implements SegmentReader {
    @Override
    public int read(BitReader in, byte[] out, int origin, int start, int end) throws HuffException {
      int length = SegmentReader.readLength(in, end - start);
      in.readBytes(out, start, length);
      decoder.report("stored", length, null);
      return length;
    }
  }
}
