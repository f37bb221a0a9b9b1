package io.huffcodec.segment;

import io.huffcodec.format.HuffException;
import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.model.alphabet.Planes;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;
import io.huffcodec.support.memory.Claim;
import io.huffcodec.support.memory.ClaimedBuffer;
import java.util.List;

/** Records of 2 to 16 bytes, with a sequence for each position in a record. */
public final class PlanesSegment {
  public static final int MAX_WIDTH = 16;

  private PlanesSegment() {}

  /** Returns the most that reading a segment of up to this length claims. */
  public static List<Claim> claims(int length) {
    return List.of(new Claim(Claim.Purpose.PLANES, ClaimedBuffer.capacityFor(length)));
  }

  static List<Claim> largestClaims() {
    return claims(SegmentDecoder.MAX_LENGTH);
  }

  public static final class Writer {
    private final ByteSequenceWriter sequences;
    private byte[] planes = Empty.BYTES;

    public Writer(ByteSequenceWriter sequences) {
      this.sequences = sequences;
    }

    public void write(int width, byte[] data, int start, int end, BitWriter out) {
      int length = end - start;
      if (planes.length < length) {
        planes = new byte[Bytes.capacityFor(length)];
      }
      Planes.split(data, start, length, width, planes);
      SegmentKind.PLANES.writeId(out);
      out.writeByte(width);
      out.writeVarint(length);
      for (int plane = 0; plane < width; plane++) {
        int planeEnd = Planes.start(plane + 1, length, width);
        sequences.write(planes, Planes.start(plane, length, width), planeEnd, out);
      }
    }
  }

  static final class Reader implements SegmentReader {
    private final SegmentDecoder decoder;

    Reader(SegmentDecoder decoder) {
      this.decoder = decoder;
    }

    @Override
    public int read(BitReader in, byte[] out, int origin, int start, int end) throws HuffException {
      int width = SegmentReader.readByteIn(in, "width", 2, MAX_WIDTH);
      int length = SegmentReader.readLength(in, end - start);
      byte[] planes = decoder.planes().ensure(length, in.offset());
      if (decoder.isObserved()) {
        decoder.report("planes:" + width, length, null);
      }
      for (int plane = 0; plane < width; plane++) {
        int planeEnd = Planes.start(plane + 1, length, width);
        String part = decoder.isObserved() ? "plane " + plane : "";
        decoder.read(in, planes, Planes.start(plane, length, width), planeEnd, part);
      }
      Planes.merge(planes, length, width, out, start);
      return length;
    }
  }
}
