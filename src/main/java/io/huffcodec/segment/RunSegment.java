package io.huffcodec.segment;

import io.huffcodec.format.HuffException;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import java.util.Arrays;

/** One byte, repeated. */
final class RunSegment {
  private RunSegment() {}

  /** Writes counted bytes if they are all the same, and tells whether it did. */
  static boolean tryWrite(byte[] data, int start, int end, int[] counts, BitWriter out) {
    return counts[data[start] & 0xFF] == end - start && tryWrite(data, start, end, out);
  }

  /** Does the same for bytes that are not counted. */
  static boolean tryWrite(byte[] data, int start, int end, BitWriter out) {
    if (!Arrays.equals(data, start, end - 1, data, start + 1, end)) {
      return false;
    }
    SegmentKind.RUN.writeId(out);
    out.writeVarint(end - start);
    out.writeByte(data[start]);
    return true;
  }

  record Reader(SegmentDecoder decoder) implements SegmentReader {
    @Override
    public int read(BitReader in, byte[] out, int origin, int start, int end) throws HuffException {
      int length = SegmentReader.readLength(in, end - start);
      Arrays.fill(out, start, start + length, (byte) in.readByte());
      decoder.report("run", length, null);
      return length;
    }
  }
}
