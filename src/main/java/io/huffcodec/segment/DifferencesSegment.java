package io.huffcodec.segment;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.model.alphabet.Planes;
import io.huffcodec.model.numbers.Differencer;
import io.huffcodec.model.numbers.Integrator;
import io.huffcodec.model.numbers.SampleModel;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;
import io.huffcodec.support.memory.Claim;
import java.util.List;

/** Sampled numbers, as the planes of their differences. */
public final class DifferencesSegment {
  // The flags.
  private static final int BIG_ENDIAN = 1;
  private static final int SECOND_ORDER = 2;
  private static final int CROSS_CHANNEL = 4;
  private static final int ALL_FLAGS = BIG_ENDIAN | SECOND_ORDER | CROSS_CHANNEL;

  private DifferencesSegment() {}

  /** The planes share their buffer with those of planes segments. */
  static List<Claim> largestClaims() {
    return PlanesSegment.largestClaims();
  }

  public static final class Writer {
    private final ByteSequenceWriter planeWriter;
    private final Differencer differencer = new Differencer();
    private byte[] planes = Empty.BYTES;

    /** Each plane goes to {@code planeWriter} in turn, the first from index 0. */
    public Writer(ByteSequenceWriter planeWriter) {
      this.planeWriter = planeWriter;
    }

    /** Writes up to 256 KiB, which are more than the model's lead. */
    public void write(SampleModel model, byte[] data, int start, int end, BitWriter out) {
      int framed = model.framedLength(end - start);
      int tail = start + model.lead() + framed;
      SegmentKind.DIFFERENCES.writeId(out);
      out.writeByte(model.width());
      out.writeByte(model.channels());
      out.writeByte(
          (model.bigEndian() ? BIG_ENDIAN : 0)
              | (model.order() == 2 ? SECOND_ORDER : 0)
              | (model.crossChannel() ? CROSS_CHANNEL : 0));
      out.writeByte(model.lead());
      out.writeVarint(end - start);
      out.writeBytes(data, start, model.lead());
      out.writeBytes(data, tail, end - tail);
      if (planes.length < framed) {
        planes = new byte[Bytes.capacityFor(framed)];
      }
      byte[] residuals = differencer.take(model, data, start + model.lead(), framed);
      Planes.split(residuals, 0, framed, model.frameSize(), planes);

      for (int from = 0, frames = framed / model.frameSize(); from < framed; from += frames) {
        planeWriter.write(planes, from, from + frames, out);
      }
    }
  }

  record Reader(SegmentDecoder decoder) implements SegmentReader {
    @Override
    public int read(BitReader in, byte[] out, int origin, int start, int end) throws HuffException {
      SampleModel model = readModel(in);
      int length = SegmentReader.readLength(in, end - start);
      if (model.lead() > length) {
        throw in.corrupt("lead of " + model.lead() + " bytes is longer than its segment");
      }
      int first = start + model.lead();
      int framed = model.framedLength(length);
      in.readBytes(out, start, model.lead());
      in.readBytes(out, first + framed, length - model.lead() - framed);
      byte[] planes = decoder.planes().ensure(framed, in.offset());
      if (decoder.isObserved()) {
        decoder.report("differences:" + model, length, null);
      }
      decoder.readResiduals(in, planes, framed);
      Integrator.restore(model, planes, framed, out, first);
      return length;
    }

    private static SampleModel readModel(BitReader in) throws HuffCorruptException {
      int width = in.readByte();
      if (width > Long.BYTES || Integer.bitCount(width) != 1) {
        throw in.corrupt("element width " + width + " is not 1, 2, 4 or 8");
      }
      int channels = SegmentReader.readByteIn(in, "channel count", 1, SampleModel.MAX_CHANNELS);
      int flags = SegmentReader.readByteIn(in, "flags", 0, ALL_FLAGS);
      int lead = SegmentReader.readByteIn(in, "lead", 0, width * channels - 1);
      int order = (flags & SECOND_ORDER) == 0 ? 1 : 2;
      return new SampleModel(
          width, (flags & BIG_ENDIAN) != 0, channels, order, (flags & CROSS_CHANNEL) != 0, lead);
    }
  }
}
