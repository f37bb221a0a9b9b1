package io.huffcodec.segment;

import static io.huffcodec.segment.WideSymbols.BATCH;

import io.huffcodec.format.HuffException;
import io.huffcodec.huffman.header.NumberLabels;
import io.huffcodec.model.alphabet.BitSymbols;
import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.memory.Claim;
import io.huffcodec.support.report.SegmentReport.Coding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Bytes cut into groups of 1 to 16 bits. */
public final class BitsSegment {
  private static final int MAX_WIDTH = 16;

  /** The set that finds a repeated label has a bit for each symbol. */
  private static final int LABEL_BYTES = (1 << MAX_WIDTH) / Byte.SIZE + 64;

  private BitsSegment() {}

  static List<Claim> largestClaims() {
    return claims(MAX_WIDTH, SegmentDecoder.MAX_LENGTH);
  }

  /** Returns the most that reading a segment of this width and up to this length claims. */
  public static List<Claim> claims(int width, int length) {
    int leaves = Math.min(1 << width, Byte.SIZE * length / width);
    return List.of(WideSymbols.claim(leaves), new Claim(Claim.Purpose.NUMBER_LABELS, LABEL_BYTES));
  }

  public static final class Writer implements ByteSequenceWriter {
    private final int width;
    private final ByteSequenceWriter sequences;
    private final WideSymbols.Writer wide;

    public Writer(int width, WritingStyle style, ByteSequenceWriter sequences) {
      this.width = width;
      this.sequences = sequences;
      this.wide = new WideSymbols.Writer(style);
    }

    @Override
    public void write(byte[] data, int start, int end, BitWriter out) {
      int count = BitSymbols.count(end - start, width);
      char[] symbols = new char[Math.min(count, BATCH)];
      int[] counts = new int[1 << width];
      for (int done = 0; done < count; done += BATCH) {
        int batch = Math.min(count - done, BATCH);
        BitSymbols.split(data, start + done / 8 * width, width, symbols, batch);
        for (int i = 0; i < batch; i++) {
          counts[symbols[i]]++;
        }
      }
      if (!wide.buildCode(counts)) {
        sequences.write(data, start, end, out);
        return;
      }
      SegmentKind.BITS.writeId(out);
      out.writeByte(width);
      out.writeVarint(end - start);
      int leftoverBits = BitSymbols.leftoverBits(end - start, width);
      out.writeBits(BitSymbols.leftover(data, start, end, width), leftoverBits);
      out.padToByte();
      wide.writeTable(new NumberLabels().start(width), count, out);
      for (int done = 0; done < count; done += BATCH) {
        int batch = Math.min(count - done, BATCH);
        BitSymbols.split(data, start + done / 8 * width, width, symbols, batch);
        wide.append(symbols, batch, out);
      }
      out.padToByte();
    }
  }

  static final class Reader implements SegmentReader {
    private final SegmentDecoder decoder;
    private @Nullable NumberLabels numbers;

    Reader(SegmentDecoder decoder) {
      this.decoder = decoder;
    }

    @Override
    public int read(BitReader in, byte[] out, int origin, int start, int end) throws HuffException {
      int width = SegmentReader.readByteIn(in, "width", 1, MAX_WIDTH);
      int length = SegmentReader.readLength(in, end - start);
      int leftoverBits = BitSymbols.leftoverBits(length, width);
      int leftover = in.readBits(leftoverBits);
      in.skipPadding();
      if (numbers == null) {
        decoder.budget.newAccount().claim(LABEL_BYTES, in.offset());
        numbers = new NumberLabels(MAX_WIDTH);
      }
      WideSymbols.Reader wide = decoder.wideSymbols(in);
      int count = BitSymbols.count(length, width);
      if (wide.readTable(in, numbers.start(width), count) != count) {
        throw in.corrupt("symbol count does not match the segment's length");
      }
      for (int done = 0; done < count; done += BATCH) {
        int batch = Math.min(count - done, BATCH);
        int tailBits = done + batch == count ? leftoverBits : 0;
        int tail = tailBits == 0 ? 0 : leftover;
        int at = start + done / 8 * width;
        BitSymbols.join(wide.next(in, batch), batch, width, tail, tailBits, out, at);
      }
      in.skipPadding();
      if (decoder.isObserved()) {
        Coding coding = wide.coding(in, label -> Reports.binary(label, width));
        decoder.report("bits:" + width, length, coding);
      }
      return length;
    }
  }
}
