package io.huffcodec.segment;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.huffman.code.CodeBuilder;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.huffman.header.CodeTableReader;
import io.huffcodec.huffman.header.CodeTableWriter;
import io.huffcodec.huffman.header.LabelReader;
import io.huffcodec.huffman.header.LabelWriter;
import io.huffcodec.huffman.payload.Layout;
import io.huffcodec.huffman.payload.LeafLookup;
import io.huffcodec.huffman.payload.OneStreamEncoder;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.memory.Claim;
import io.huffcodec.support.memory.MemoryBudget;
import io.huffcodec.support.memory.MemoryBudget.Account;
import io.huffcodec.support.report.SegmentReport.Coding;
import java.util.function.IntFunction;

/** The coded symbols of bits and words segments: up to 65,536 leaves, and always one stream. */
final class WideSymbols {
  /**
   * Symbols handled at a time: a multiple of 8, so that each batch of bit groups is whole bytes.
   */
  static final int BATCH = 4096;

  /** A reader's batch of symbols. */
  static final int FIXED_BYTES = Character.BYTES * BATCH + 256;

  private WideSymbols() {}

  static Claim claim(int leaves) {
    int capacity = CodeTree.capacityFor(leaves);
    long tables = CodeTableReader.mostBytes(capacity) + LeafLookup.mostBytes(capacity);
    return new Claim(Claim.Purpose.WIDE_TABLES, FIXED_BYTES + tables);
  }

  static final class Writer {
    private final CodeBuilder code = new CodeBuilder();
    private final CodeTableWriter tables;
    private final OneStreamEncoder payload = new OneStreamEncoder();

    Writer(WritingStyle style) {
      this.tables = new CodeTableWriter(style.header());
    }

    /** Returns false if there are not two distinct symbols; such data is coded as bytes. */
    boolean buildCode(int[] counts) {
      return code.build(counts, counts.length, OneStreamEncoder.MAX_FAST_LENGTH);
    }

    /** Writes up to the first symbol. */
    void writeTable(LabelWriter labels, int count, BitWriter out) {
      payload.load(tables.write(code, labels, count, out), labels.alphabetSize());
      Layout.ONE_STREAM.writeId(code.payloadBits(), out);
    }

    void append(char[] symbols, int count, BitWriter out) {
      payload.append(symbols, count, out);
    }
  }

  static final class Reader {
    private final CodeTableReader table;
    private final Account decoderMemory;
    private final LeafLookup payload = new LeafLookup();
    private final char[] symbols = new char[BATCH];
    private int count;
    private int payloadStart;
    private int codewordsEnd;

    Reader(MemoryBudget budget) {
      this.table = new CodeTableReader(budget);
      this.decoderMemory = budget.newAccount();
    }

    /** Reads up to the first symbol, and returns the count of symbols. */
    int readTable(BitReader in, LabelReader labels, int maxCount) throws HuffException {
      count = table.read(in, labels, maxCount);
      Layout.readWideId(in);
      decoderMemory.claim(payload.bytesToLoad(table.tree(), count), in.offset());
      payload.load(table.tree(), count);
      payloadStart = in.bitPosition();
      return count;
    }

    /** Returns an array that starts with the next symbols, of which there are up to a batch. */
    char[] next(BitReader in, int batch) throws HuffCorruptException {
      payload.next(in, symbols, batch);
      codewordsEnd = in.bitPosition();
      return symbols;
    }

    /** Describes the symbols, once their padding is read. */
    Coding coding(BitReader in, IntFunction<String> labels) {
      int bits = in.bitPosition() - payloadStart;
      return Reports.coding(
          table, count, Layout.ONE_STREAM, bits, codewordsEnd - payloadStart, labels);
    }
  }
}
