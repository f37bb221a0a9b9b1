package io.huffcodec.segment;

import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.huffman.payload.PayloadDecoder;
import io.huffcodec.model.alphabet.ByteSequenceReader;
import io.huffcodec.model.dictionary.Dictionary;
import io.huffcodec.model.trained.TrainedCode;
import io.huffcodec.segment.SegmentKind.Nesting;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.Empty;
import io.huffcodec.support.memory.ClaimedBuffer;
import io.huffcodec.support.memory.MemoryBudget;
import io.huffcodec.support.report.ColumnReport;
import io.huffcodec.support.report.SegmentReport;
import io.huffcodec.support.report.SegmentReport.Coding;
import java.nio.ByteBuffer;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads segments one after another, and holds what their readers share. For one thread. */
public final class SegmentDecoder implements ByteSequenceReader {
  /** No block, and so no segment, decodes to more. */
  public static final int MAX_LENGTH = 4 << 20;

  /**
   * The most scratch space that it holds. Any one segment fits, and with the usual window and a
   * body of 4 MiB this fills a reader's 32 MiB.
   */
  public static final int MOST_SCRATCH_BYTES = (12 << 20) - (16 << 10);

  final @Nullable TrainedCode trained;
  private final MemoryBudget wholeBudget;

  private @Nullable Consumer<SegmentReport> observer;

  /** What the readers claim from. */
  MemoryBudget budget;

  // Made on demand, since a short message needs few of them.
  private final Map<SegmentKind, SegmentReader> readers = new EnumMap<>(SegmentKind.class);
  private WideSymbols.@Nullable Reader wideSymbols;
  private @Nullable ClaimedBuffer planes;

  /** Which part of a larger segment is being read, or empty. */
  private String part = "";

  /** Null outside a columns segment. */
  private int @Nullable [] lentByColumns;

  private long outermostPosition;
  private Dictionary dictionary = Dictionary.NONE;

  /** Set for a block of version 1, which has no dealt segments. */
  public boolean isVersion1;

  public SegmentDecoder(
      @Nullable TrainedCode trained,
      MemoryBudget budget,
      @Nullable Consumer<SegmentReport> observer) {
    this.trained = trained;
    this.wholeBudget = budget;
    this.budget = budget.newPart(MOST_SCRATCH_BYTES);
    this.observer = observer;
  }

  /** Fills {@code out} from {@code start} to {@code end} with the segments of a lone block. */
  public void readBlock(BitReader in, byte[] out, int start, int end) throws HuffException {
    readBlock(in, Dictionary.NONE, out, start, start, end);
  }

  /** Does the same for a block whose history is a dictionary, and {@code out} from an origin on. */
  public void readBlock(
      BitReader in, Dictionary dictionary, byte[] out, int origin, int start, int end)
      throws HuffException {
    for (int next = start; next < end; ) {
      outermostPosition = in.offset();
      SegmentKind kind = SegmentKind.readId(in, Nesting.BLOCK);
      // Matches within other segments reach no dictionary.
      this.dictionary = kind.hasMatches() ? dictionary : Dictionary.NONE;
      next += readOutermost(kind, in, out, origin, next, end);
    }
  }

  /**
   * What earlier segments have left makes way if it must, so that a refusal for memory depends on
   * this segment alone.
   */
  private int readOutermost(
      SegmentKind kind, BitReader in, byte[] out, int origin, int start, int end)
      throws HuffException {
    part = "";
    if (isObserved()) {
      // A second attempt would repeat its reports.
      dropScratch();
    }
    boolean holdsScratch = budget.hasClaims();
    int fields = in.position();
    try {
      return reader(kind).read(in, out, origin, start, end);
    } catch (HuffLimitException refusal) {
      if (!holdsScratch) {
        throw refusal;
      }
      dropScratch();
      in.rewindTo(fields);
      return readOutermost(kind, in, out, origin, start, end);
    }
  }

  /** Reads the front of a prepared block into scratch space, where it lasts until the next call. */
  public ByteBuffer readFront(BitReader in) throws HuffException {
    int first = in.position();
    boolean holdsScratch = budget.hasClaims();
    Consumer<SegmentReport> outer = observer;
    observer = null;
    dictionary = Dictionary.NONE;
    try {
      int length = SegmentReader.readLength(in, MAX_LENGTH);
      byte[] front = planes().ensure(length, in.offset());
      readResiduals(in, front, length);
      return ByteBuffer.wrap(front, 0, length);
    } catch (HuffLimitException refusal) {
      if (!holdsScratch) {
        throw refusal;
      }
      dropScratch();
      in.rewindTo(first);
      return readFront(in);
    } finally {
      observer = outer;
    }
  }

  /** Lets go of all scratch space, and of its claims. It must not be called within a segment. */
  public void dropScratch() {
    readers.clear();
    wideSymbols = null;
    planes = null;
    budget.release();
    budget = wholeBudget.newPart(MOST_SCRATCH_BYTES);
  }

  @Override
  public void read(BitReader in, byte[] out, int start, int end, String part) throws HuffException {
    readPart(in, out, start, end, Nesting.SIMPLE, part);
  }

  /** Fills the start of {@code out}. A match among these bytes may copy only from them. */
  void readResiduals(BitReader in, byte[] out, int length) throws HuffException {
    readPart(in, out, 0, length, Nesting.RESIDUALS, "residuals");
  }

  /**
   * Reads one segment of a part of a columns segment, and returns where it ends. It is not
   * reported.
   *
   * @param idle an array that the columns do not need yet
   */
  int readInColumns(BitReader in, byte[] out, int start, int end, int[] idle) throws HuffException {
    Consumer<SegmentReport> outer = observer;
    observer = null;
    lentByColumns = idle;
    try {
      return start + reader(SegmentKind.readId(in, Nesting.COLUMNS)).read(in, out, 0, start, end);
    } finally {
      observer = outer;
      lentByColumns = null;
    }
  }

  boolean isInColumns() {
    return lentByColumns != null;
  }

  int[] idleInts() {
    return lentByColumns == null ? Empty.INTS : lentByColumns;
  }

  private void readPart(BitReader in, byte[] out, int start, int end, Nesting place, String name)
      throws HuffException {
    String outer = part;
    part = isObserved() && !outer.isEmpty() ? name + " of " + outer : name;
    for (int next = start; next < end; ) {
      next += reader(SegmentKind.readId(in, place)).read(in, out, start, next, end);
    }
    part = outer;
  }

  SegmentReader reader(SegmentKind kind) {
    SegmentReader reader = readers.get(kind);
    if (reader == null) {
      reader = kind.newReader(this);
      readers.put(kind, reader);
    }
    return reader;
  }

  Dictionary dictionary() {
    return dictionary;
  }

  /** Decodes a payload, also where it lies too far into a window for a kernel to index. */
  void decode(PayloadDecoder payload, BitReader in, byte[] out, int start, int count)
      throws HuffException {
    if (start <= PayloadDecoder.MAX_TARGET_END - count) {
      payload.decode(in, out, start, count);
    } else {
      byte[] detour = planes().ensure(count, in.offset());
      payload.decode(in, detour, 0, count);
      System.arraycopy(detour, 0, out, start, count);
    }
  }

  ClaimedBuffer planes() {
    if (planes == null) {
      planes = new ClaimedBuffer(budget);
    }
    return planes;
  }

  WideSymbols.Reader wideSymbols(BitReader in) throws HuffLimitException {
    if (wideSymbols == null) {
      budget.newAccount().claim(WideSymbols.FIXED_BYTES, in.offset());
      wideSymbols = new WideSymbols.Reader(budget);
    }
    return wideSymbols;
  }

  /** Tells whether reports are wanted; making one allocates. */
  boolean isObserved() {
    return observer != null;
  }

  void report(String kind, int length, @Nullable Coding coding) {
    report(kind, length, coding, List.of());
  }

  void report(String kind, int length, @Nullable Coding coding, List<ColumnReport> columns) {
    if (observer != null) {
      observer.accept(new SegmentReport(kind, part, outermostPosition, length, coding, columns));
    }
  }
}
