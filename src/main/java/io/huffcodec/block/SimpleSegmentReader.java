package io.huffcodec.block;

import io.huffcodec.alphabet.ByteSequenceReader;
import io.huffcodec.bits.BitReader;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffUnsupportedException;
import io.huffcodec.header.NumberLabels;
import io.huffcodec.header.TableReader;
import io.huffcodec.payload.FourStreamDecoder;
import io.huffcodec.payload.FourStreamTable;
import io.huffcodec.payload.Layout;
import io.huffcodec.payload.OneStreamDecoder;
import io.huffcodec.segment.SegmentReport;
import io.huffcodec.segment.SegmentReport.Coding;
import io.huffcodec.trained.TrainedCode;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads stored, run, bytes and trained segments. */
final class SimpleSegmentReader implements ByteSequenceReader {

  private final @Nullable TrainedCode trained;
  private final @Nullable Consumer<SegmentReport> observer;
  private final TableReader table = new TableReader();
  private final NumberLabels labels = new NumberLabels();
  private final OneStreamDecoder oneStream = new OneStreamDecoder(table.tree());
  private @Nullable FourStreamDecoder fourStreams;
  private @Nullable FourStreamTable fourStreamTable;

  SimpleSegmentReader(@Nullable TrainedCode trained, @Nullable Consumer<SegmentReport> observer) {
    this.trained = trained;
    this.observer = observer;
  }

  @Override
  public void read(BitReader in, byte[] out, int start, int end, String part) throws HuffException {
    for (int next = start; next < end; ) {
      next += readOne(in.readByte(), in, out, next, end - next, part);
    }
  }

  /** Reads the segment whose kind was just read, and returns its length. */
  int readOne(int kind, BitReader in, byte[] out, int start, int room, String part)
      throws HuffException {
    return switch (kind) {
      case SegmentKind.STORED, SegmentKind.RUN -> readUncoded(kind, in, out, start, room, part);
      case SegmentKind.BYTES -> readBytes(in, out, start, room, part);
      case SegmentKind.TRAINED -> readTrained(in, out, start, room, part);
      case SegmentKind.BITS, SegmentKind.WORDS, SegmentKind.PLANES ->
          throw in.corrupt("only simple segments may be nested");
      default -> throw in.unsupported("segment kind", kind);
    };
  }

  static int readLength(BitReader in, int room) throws HuffCorruptException {
    int length = in.readVarint();
    if (length < 1 || length > room) {
      throw in.corrupt("segment length " + length + " is not from 1 to " + room);
    }
    return length;
  }

  /** Reads a layout id, and returns whether it is that of four streams. */
  static boolean readLayout(BitReader in, boolean allowsFourStreams) throws HuffException {
    int layout = in.readByte();
    if (layout != Layout.ONE_STREAM && layout != Layout.FOUR_STREAMS) {
      throw in.unsupported("payload layout", layout);
    }
    if (layout == Layout.FOUR_STREAMS && !allowsFourStreams) {
      throw in.corrupt("four streams hold only bytes, with codewords of up to 11 bits");
    }
    return layout == Layout.FOUR_STREAMS;
  }

  private int readUncoded(int kind, BitReader in, byte[] out, int start, int room, String part)
      throws HuffCorruptException {
    int length = readLength(in, room);
    if (kind == SegmentKind.RUN) {
      Arrays.fill(out, start, start + length, (byte) in.readByte());
    } else {
      in.readBytes(out, start, length);
    }
    if (observer != null) {
      String name = kind == SegmentKind.RUN ? "run" : "stored";
      observer.accept(new SegmentReport(name, part, length, null));
    }
    return length;
  }

  private int readBytes(BitReader in, byte[] out, int start, int room, String part)
      throws HuffException {
    int count = table.read(in, labels.start(Byte.SIZE), room);
    boolean four = readLayout(in, table.tree().height() <= Layout.MAX_FOUR_STREAM_LENGTH);
    int payloadStart = in.bitPosition();
    if (four) {
      if (fourStreamTable == null) {
        fourStreamTable = new FourStreamTable();
      }
      fourStreamTable.load(table.tree(), count);
      fourStreams().decode(fourStreamTable, in, out, start, count);
    } else {
      oneStream.load(count);
      oneStream.decode(in, out, start, count);
      in.skipPadding();
    }
    if (observer != null) {
      int bits = in.bitPosition() - payloadStart;
      Coding coding = SegmentReport.coding(table, count, four ? 4 : 1, bits, Character::toString);
      observer.accept(new SegmentReport("bytes", part, count, coding));
    }
    return count;
  }

  private int readTrained(BitReader in, byte[] out, int start, int room, String part)
      throws HuffException {
    long idOffset = in.offset();
    int id = in.readInt();
    if (trained == null || trained.id() != id) {
      String given = trained == null ? "none" : "table " + TrainedCode.formatId(trained.id());
      throw new HuffUnsupportedException(
          "needs trained table " + TrainedCode.formatId(id) + ", but " + given + " was given",
          idOffset);
    }
    int count = readLength(in, room);
    boolean four = readLayout(in, trained.tree.height() <= Layout.MAX_FOUR_STREAM_LENGTH);
    int payloadStart = in.bitPosition();
    if (four) {
      fourStreams().decode(trained.fourStreamTable, in, out, start, count);
    } else {
      trained.oneStreamDecoder.decode(in, out, start, count);
      in.skipPadding();
    }
    if (observer != null) {
      int bits = in.bitPosition() - payloadStart;
      List<SegmentReport.Leaf> leaves = SegmentReport.leaves(trained.tree, Character::toString);
      Coding coding = new Coding(null, 0, 0, count, four ? 4 : 1, bits, leaves);
      observer.accept(
          new SegmentReport("trained:" + TrainedCode.formatId(id), part, count, coding));
    }
    return count;
  }

  /** Made on demand, since short messages do without. */
  private FourStreamDecoder fourStreams() {
    if (fourStreams == null) {
      fourStreams = new FourStreamDecoder();
    }
    return fourStreams;
  }
}
