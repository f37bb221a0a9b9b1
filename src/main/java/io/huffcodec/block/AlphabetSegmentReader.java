package io.huffcodec.block;

import static io.huffcodec.block.AlphabetSegmentWriter.BATCH;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.huffcodec.alphabet.BitSymbols;
import io.huffcodec.alphabet.Planes;
import io.huffcodec.alphabet.Vocabulary;
import io.huffcodec.alphabet.WordLabelReader;
import io.huffcodec.bits.BitReader;
import io.huffcodec.bits.Empty;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.header.LabelReader;
import io.huffcodec.header.NumberLabels;
import io.huffcodec.header.TableReader;
import io.huffcodec.payload.OneStreamDecoder;
import io.huffcodec.segment.MemoryBudget;
import io.huffcodec.segment.MemoryBudget.Use;
import io.huffcodec.segment.SegmentReport;
import io.huffcodec.segment.SegmentReport.Coding;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads bits, words and planes segments. Each method returns the segment's length. */
final class AlphabetSegmentReader {
  private static final int MAX_WIDTH = 16;

  // Bounds on the memory for a leaf: the tree, the decoder and every header format's scratch;
  // for a word, also its entry in the set that finds repeats.
  private static final int BYTES_PER_LEAF = 48;
  private static final int BYTES_PER_WORD = 96;

  /** The vocabulary while it grows, its suffixes, and the set that finds repeats. */
  private static final int VOCABULARY_COPIES = 4;

  private final SimpleSegmentReader simple;
  private final MemoryBudget budget;
  private final @Nullable Consumer<SegmentReport> observer;
  private final TableReader table = new TableReader();
  private final NumberLabels numbers = new NumberLabels();
  private final Vocabulary vocabulary = new Vocabulary();
  private final OneStreamDecoder payload = new OneStreamDecoder(table.tree());
  private final char[] symbols = new char[BATCH];
  private byte[] planes = Empty.BYTES;

  AlphabetSegmentReader(
      SimpleSegmentReader simple, MemoryBudget budget, @Nullable Consumer<SegmentReport> observer) {
    this.simple = simple;
    this.budget = budget;
    this.observer = observer;
  }

  int readPlanes(BitReader in, byte[] out, int start, int room) throws HuffException {
    int width = readWidth(in, 2);
    int length = SimpleSegmentReader.readLength(in, room);
    planes = budget.ensure(planes, length, Use.PLANES, in.offset());
    if (observer != null) {
      observer.accept(new SegmentReport("planes:" + width, "", length, null));
    }
    for (int plane = 0; plane < width; plane++) {
      int planeEnd = Planes.start(plane + 1, length, width);
      String part = observer == null ? "" : "plane " + plane;
      simple.read(in, planes, Planes.start(plane, length, width), planeEnd, part);
    }
    Planes.merge(planes, length, width, out, start);
    return length;
  }

  int readBits(BitReader in, byte[] out, int start, int room) throws HuffException {
    int width = readWidth(in, 1);
    int length = SimpleSegmentReader.readLength(in, room);
    int leftoverBits = BitSymbols.leftoverBits(length, width);
    int leftover = in.readBits(leftoverBits);
    in.skipPadding();
    budget.claim(Use.WIDE_TABLES, (long) BYTES_PER_LEAF << width, in.offset());
    int count = BitSymbols.count(length, width);
    if (readTable(in, numbers.start(width), count) != count) {
      throw in.corrupt("symbol count does not match the segment's length");
    }
    int payloadStart = in.bitPosition();
    for (int done = 0; done < count; done += BATCH) {
      int batch = Math.min(count - done, BATCH);
      payload.decode(in, symbols, batch);
      int tailBits = done + batch == count ? leftoverBits : 0;
      int tail = tailBits == 0 ? 0 : leftover;
      BitSymbols.join(symbols, batch, width, tail, tailBits, out, start + done / 8 * width);
    }
    in.skipPadding();
    if (observer != null) {
      int bits = in.bitPosition() - payloadStart;
      Coding coding =
          SegmentReport.coding(table, count, 1, bits, label -> SegmentReport.binary(label, width));
      observer.accept(new SegmentReport("bits:" + width, "", length, coding));
    }
    return length;
  }

  int readWords(BitReader in, byte[] out, int start, int room) throws HuffException {
    int length = SimpleSegmentReader.readLength(in, room);
    long memory =
        (long) BYTES_PER_LEAF * Vocabulary.MAX_WORDS
            + (long) BYTES_PER_WORD * Math.min(length, Vocabulary.MAX_WORDS)
            + (long) VOCABULARY_COPIES * Math.min(length, Vocabulary.MAX_BYTES);
    budget.claim(Use.WIDE_TABLES, memory, in.offset());
    int count = readTable(in, new WordLabelReader(vocabulary, length, simple), length);
    int payloadStart = in.bitPosition();
    int next = start;
    for (int done = 0; done < count && next >= 0; done += BATCH) {
      int batch = Math.min(count - done, BATCH);
      payload.decode(in, symbols, batch);
      next = vocabulary.expand(symbols, batch, out, next, start + length);
    }
    if (next != start + length) {
      throw in.corrupt("words do not add up to the segment's length");
    }
    in.skipPadding();
    if (observer != null) {
      int bits = in.bitPosition() - payloadStart;
      Coding coding =
          SegmentReport.coding(
              table, count, 1, bits, word -> new String(vocabulary.copyOf(word), ISO_8859_1));
      observer.accept(new SegmentReport("words", "", length, coding));
    }
    return length;
  }

  private static int readWidth(BitReader in, int least) throws HuffCorruptException {
    int width = in.readByte();
    if (width < least || width > MAX_WIDTH) {
      throw in.corrupt("width " + width + " is not from " + least + " to " + MAX_WIDTH);
    }
    return width;
  }

  /** Reads up to the first symbol, and returns the count of symbols. */
  private int readTable(BitReader in, LabelReader labels, int maxCount) throws HuffException {
    int count = table.read(in, labels, maxCount);
    SimpleSegmentReader.readLayout(in, false);
    payload.load(count);
    return count;
  }
}
