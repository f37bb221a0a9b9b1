package io.huffcodec.segment;

import io.huffcodec.format.HuffException;
import io.huffcodec.huffman.code.CodeBuilder;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.huffman.header.CodeTableReader;
import io.huffcodec.huffman.header.CodeTableWriter;
import io.huffcodec.huffman.header.NumberLabels;
import io.huffcodec.huffman.payload.Histogram;
import io.huffcodec.huffman.payload.Layout;
import io.huffcodec.huffman.payload.PayloadDecoder;
import io.huffcodec.huffman.payload.PayloadEncoder;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.memory.Claim;
import io.huffcodec.support.memory.MemoryBudget.Account;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Bytes under a code of their own. */
final class BytesSegment {
  /** No layout's decoder takes more for a code of bytes. */
  private static final int MOST_DECODER_BYTES = 24 * 1024;

  private static final long MOST_BYTES =
      CodeTableReader.mostBytes(Histogram.SYMBOLS) + (long) MOST_DECODER_BYTES * Layout.ALL.size();

  private BytesSegment() {}

  static List<Claim> largestClaims() {
    return List.of(new Claim(Claim.Purpose.BYTE_TABLES, MOST_BYTES));
  }

  static final class Writer {
    private final WritingStyle style;
    private final CodeBuilder code = new CodeBuilder();
    private final NumberLabels labels = new NumberLabels();
    private final CodeTableWriter tables;
    private final Map<Layout, PayloadEncoder> encoders = new EnumMap<>(Layout.class);

    Writer(WritingStyle style) {
      this.style = style;
      this.tables = new CodeTableWriter(style.header());
    }

    /**
     * Writes counted bytes of two or more values, unless they had better be stored. Counts that are
     * not exact must still be positive for every value that occurs.
     */
    boolean tryWrite(
        byte[] data, int start, int end, int[] counts, boolean areExact, BitWriter out) {
      code.build(counts, Histogram.SYMBOLS, Layout.MAX_BYTE_CODE_LENGTH);
      int mark = out.position();
      SegmentKind.BYTES.writeId(out);
      CodeTree tree = tables.write(code, labels.start(Byte.SIZE), end - start, out);
      long payloadBits = code.payloadBits();
      Layout layout = Layout.choose(style.layout(), tree, end - start, payloadBits);
      if (style.prefersStoring(out.position() - mark + layout.maxBytes(payloadBits), end - start)) {
        out.seek(mark);
        return false;
      }
      layout.writeId(areExact ? payloadBits : (long) tree.height() * (end - start), out);
      PayloadEncoder encoder = encoders.computeIfAbsent(layout, Layout::newEncoder);
      encoder.load(tree);
      encoder.encode(data, start, end, out);
      // Counts from a sample may have promised too much.
      if (style.prefersStoring(out.position() - mark, end - start)) {
        out.seek(mark);
        return false;
      }
      return true;
    }
  }

  static final class Reader implements SegmentReader {
    private final SegmentDecoder decoder;
    private final CodeTableReader table;
    private final Account allTables;
    private final NumberLabels labels = new NumberLabels();
    private final Map<Layout, PayloadDecoder> payloads = new EnumMap<>(Layout.class);

    private final Map<Layout, Account> accounts = new EnumMap<>(Layout.class);

    Reader(SegmentDecoder decoder) {
      this.decoder = decoder;
      this.table =
          decoder.budget.isTight() ? new CodeTableReader(decoder.budget) : new CodeTableReader();
      this.allTables = decoder.budget.newAccount();
    }

    @Override
    public int read(BitReader in, byte[] out, int origin, int start, int end) throws HuffException {
      // Following a table as it grows is slow, so with room to spare the most is claimed at once.
      allTables.claim(decoder.budget.isTight() ? 0 : MOST_BYTES, in.offset());
      int count = table.read(in, labels.start(Byte.SIZE), end - start);
      Layout layout = Layout.readId(in, table.tree());
      int payloadStart = in.bitPosition();
      PayloadDecoder payload = payloads.computeIfAbsent(layout, Layout::newDecoder);
      if (decoder.budget.isTight()) {
        Account account = accounts.computeIfAbsent(layout, unused -> decoder.budget.newAccount());
        account.claim(payload.bytesToLoad(table.tree(), count), in.offset());
      }
      payload.load(table.tree(), count);
      decoder.decode(payload, in, out, start, count);
      if (decoder.isObserved()) {
        int bits = in.bitPosition() - payloadStart;
        int used = Reports.codewordBits(table.tree(), layout, out, start, count);
        decoder.report(
            "bytes", count, Reports.coding(table, count, layout, bits, used, Character::toString));
      }
      return count;
    }
  }
}
