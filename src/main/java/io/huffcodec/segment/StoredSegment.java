package io.huffcodec.segment;

import io.huffcodec.format.HuffException;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bits;

/** Bytes as they are. */
final class StoredSegment {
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
