package io.huffcodec.segment;

import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffUnsupportedException;
import io.huffcodec.huffman.payload.Histogram;
import io.huffcodec.huffman.payload.Layout;
import io.huffcodec.huffman.payload.PayloadDecoder;
import io.huffcodec.huffman.payload.PayloadEncoder;
import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.model.trained.TrainedCode;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Empty;
import io.huffcodec.support.report.SegmentReport.Coding;
import io.huffcodec.support.report.SegmentReport.Leaf;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Bytes under the code of a table file. */
public final class TrainedSegment {
  private TrainedSegment() {}

  public static final class Writer implements ByteSequenceWriter {
    /** Fewer bytes are coded first and measured after, which is quicker than counting them. */
    private static final int MIN_COUNTED_LENGTH = 2048;

    private final WritingStyle style;
    private final TrainedCode trained;
    private final Histogram histogram = new Histogram();
    private int[] counts = Empty.INTS;
    private final Map<Layout, PayloadEncoder> payloads = new EnumMap<>(Layout.class);

    public Writer(WritingStyle style, TrainedCode trained) {
      this.style = style;
      this.trained = trained;
    }

    /** Writes one segment, which is a run or stored where that is smaller. */
    @Override
    public void write(byte[] data, int start, int end, BitWriter out) {
      if (RunSegment.tryWrite(data, start, end, out)) {
        return;
      }
      int mark = out.position();
      SegmentKind.TRAINED.writeId(out);
      out.writeInt(trained.id());
      out.writeVarint(end - start);
      if (!tryPayload(data, start, end, mark, out)) {
        out.seek(mark);
        StoredSegment.write(data, start, end, out);
      }
    }

    private boolean tryPayload(byte[] data, int start, int end, int mark, BitWriter out) {
      int length = end - start;
      boolean isCounted = length >= MIN_COUNTED_LENGTH;
      long bits =
          isCounted ? payloadBits(data, start, end) : (long) trained.tree().height() * length;
      Layout layout = Layout.choose(style.layout(), trained.tree(), length, bits);
      if (isCounted
          && style.prefersStoring(out.position() - mark + layout.maxBytes(bits), length)) {
        return false;
      }
      layout.writeId(bits, out);
      PayloadEncoder payload = payloads.get(layout);
      if (payload == null) {
        payload = trained.newEncoder(layout);
        payloads.put(layout, payload);
      }
      payload.encode(data, start, end, out);
      return !style.prefersStoring(out.position() - mark, length);
    }

    private long payloadBits(byte[] data, int start, int end) {
      if (counts.length == 0) {
        counts = new int[Histogram.SYMBOLS];
      }
      histogram.count(data, start, end, counts);
      return trained.payloadBits(counts);
    }
  }

  static final class Reader implements SegmentReader {
    private final SegmentDecoder decoder;
    private final Map<Layout, PayloadDecoder> payloads = new EnumMap<>(Layout.class);

    Reader(SegmentDecoder decoder) {
      this.decoder = decoder;
    }

    @Override
    public int read(BitReader in, byte[] out, int origin, int start, int end) throws HuffException {
      TrainedCode trained = readTableId(in);
      int count = SegmentReader.readLength(in, end - start);
      Layout layout = Layout.readId(in, trained.tree());
      int payloadStart = in.bitPosition();
      PayloadDecoder payload = payloads.get(layout);
      if (payload == null) {
        payload = trained.newDecoder(layout);
        payloads.put(layout, payload);
      }
      decoder.decode(payload, in, out, start, count);
      if (decoder.isObserved()) {
        int bits = in.bitPosition() - payloadStart;
        List<Leaf> leaves = Reports.leaves(trained.tree(), Character::toString);
        int used = Reports.codewordBits(trained.tree(), layout, out, start, count);
        Coding coding = new Coding(null, 0, 0, count, layout.streams(), bits, used, leaves);
        decoder.report("trained:" + TrainedCode.formatId(trained.id()), count, coding);
      }
      return count;
    }

    private TrainedCode readTableId(BitReader in) throws HuffException {
      long idOffset = in.offset();
      int id = in.readInt();
      TrainedCode trained = decoder.trained;
      if (trained == null || trained.id() != id) {
        String given = trained == null ? "none" : "table " + TrainedCode.formatId(trained.id());
        throw new HuffUnsupportedException(
            "needs trained table " + TrainedCode.formatId(id) + ", but " + given + " was given",
            idOffset);
      }
      return trained;
    }
  }
}
