package io.huffcodec.block;

import io.huffcodec.alphabet.ByteSequenceWriter;
import io.huffcodec.bits.BitWriter;
import io.huffcodec.block.SegmentPlanner.Grain;
import io.huffcodec.block.SegmentPlanner.Stretch;
import io.huffcodec.code.CodeBuilder;
import io.huffcodec.code.CodeTree;
import io.huffcodec.header.NumberLabels;
import io.huffcodec.header.TableWriter;
import io.huffcodec.payload.FourStreamEncoder;
import io.huffcodec.payload.Histogram;
import io.huffcodec.payload.Layout;
import io.huffcodec.payload.OneStreamEncoder;
import io.huffcodec.trained.TrainedCode;

/** Writes bytes as stored, run, bytes and trained segments. */
final class SimpleSegmentWriter implements ByteSequenceWriter {
  private final EncoderSettings settings;
  private final SegmentPlanner planner;
  private final CodeBuilder code = new CodeBuilder();
  private final NumberLabels labels = new NumberLabels();
  private final TableWriter tables;
  private final OneStreamEncoder oneStream = new OneStreamEncoder();
  private final FourStreamEncoder fourStreams = new FourStreamEncoder();

  SimpleSegmentWriter(EncoderSettings settings) {
    this.settings = settings;
    this.planner = new SegmentPlanner(!settings.forcesCoding());
    this.tables = new TableWriter(settings.header());
  }

  /** Writes a part of a larger segment, as finely as the effort allows. */
  @Override
  public void write(byte[] data, int start, int end, BitWriter out) {
    boolean fine = settings.effort() >= EncoderSettings.FINE_EFFORT;
    write(data, start, end, fine ? Grain.FINE : Grain.FAST, out);
  }

  /** Writes with tables of the data's own. */
  void write(byte[] data, int start, int end, Grain grain, BitWriter out) {
    for (int next = start; next < end; ) {
      Stretch stretch = planner.next(data, next, end, grain);
      if (stretch.noise || !(writeRun(data, stretch, out) || writeBytes(data, stretch, out))) {
        writeStored(data, stretch.start, stretch.end, out);
      }
      next = stretch.end;
    }
  }

  void writeTrained(byte[] data, int start, int end, TrainedCode trained, BitWriter out) {
    Stretch stretch = planner.whole(data, start, end);
    if (writeRun(data, stretch, out)) {
      return;
    }
    int mark = out.position();
    out.writeByte(SegmentKind.TRAINED);
    out.writeInt(trained.id());
    out.writeVarint(end - start);
    int layout = Layout.choose(trained.tree, end - start);
    if (!startPayload(layout, trained.payloadBits(stretch.counts), end - start, mark, out)) {
      writeStored(data, start, end, out);
    } else if (layout == Layout.FOUR_STREAMS) {
      trained.fourStreamEncoder.encode(data, start, end, out);
    } else {
      trained.oneStreamEncoder.encode(data, start, end, out);
      out.padToByte();
    }
  }

  static void writeStored(byte[] data, int start, int end, BitWriter out) {
    out.writeByte(SegmentKind.STORED);
    out.writeVarint(end - start);
    out.writeBytes(data, start, end - start);
  }

  private static boolean writeRun(byte[] data, Stretch stretch, BitWriter out) {
    int length = stretch.end - stretch.start;
    if (stretch.counts[data[stretch.start] & 0xFF] < length) {
      return false;
    }
    out.writeByte(SegmentKind.RUN);
    out.writeVarint(length);
    out.writeByte(data[stretch.start]);
    return true;
  }

  private boolean writeBytes(byte[] data, Stretch stretch, BitWriter out) {
    int length = stretch.end - stretch.start;
    code.build(stretch.counts, Histogram.SYMBOLS, Layout.MAX_FOUR_STREAM_LENGTH);
    int mark = out.position();
    out.writeByte(SegmentKind.BYTES);
    CodeTree tree = tables.write(code, labels.start(Byte.SIZE), length, out);
    int layout = Layout.choose(tree, length);
    if (!startPayload(layout, code.payloadBits(), length, mark, out)) {
      return false;
    }
    if (layout == Layout.FOUR_STREAMS) {
      fourStreams.load(tree);
      fourStreams.encode(data, stretch.start, stretch.end, out);
    } else {
      oneStream.load(tree, Histogram.SYMBOLS);
      oneStream.encode(data, stretch.start, stretch.end, out);
      out.padToByte();
    }
    return true;
  }

  /** Writes the layout id, or drops the segment begun at {@code mark} if storing is smaller. */
  private boolean startPayload(int layout, long payloadBits, int length, int mark, BitWriter out) {
    int payloadBytes = Layout.maxBytes(layout, payloadBits);
    if (settings.prefersStoring(out.position() - mark + payloadBytes, length)) {
      out.seek(mark);
      return false;
    }
    out.reserve(payloadBytes);
    out.writeByte(layout);
    return true;
  }
}
