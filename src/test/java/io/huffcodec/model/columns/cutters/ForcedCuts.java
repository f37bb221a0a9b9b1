package io.huffcodec.model.columns.cutters;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.format.HuffException;
import io.huffcodec.model.columns.ColumnsDecoder;
import io.huffcodec.model.columns.cutters.LineCutter.Pairs;
import io.huffcodec.model.columns.planning.ColumnEffort;
import io.huffcodec.model.columns.planning.ColumnsEncoder;
import io.huffcodec.model.columns.planning.ColumnsEstimator;
import io.huffcodec.model.columns.planning.NestedWriter;
import io.huffcodec.model.columns.planning.WorkBudget;
import io.huffcodec.model.matches.search.SearchStrategy;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.memory.ClaimedBuffer;
import io.huffcodec.support.memory.MemoryBudget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Applies cuts that no trial has chosen, so that each gets input which it does not suit. */
public final class ForcedCuts {
  /** Every cutter, with each of its switches. */
  public static final List<Cutter> CUTTERS = allCutters();

  private static final List<Spelling> ALL_SPELLINGS = List.of(Spelling.values());
  public static final int SPELLINGS = ALL_SPELLINGS.size();

  private static final List<Cutter> INNER =
      List.of(
          new JsonCutter(), LineCutter.LOG, LineCutter.PAIRS, ListCutter.ITEMS, ListCutter.ADDRESS);

  private ForcedCuts() {}

  private static List<Cutter> allCutters() {
    List<Cutter> cutters = new ArrayList<>(List.of(new JsonCutter(), new TupleCutter()));
    for (Pairs pairs : Pairs.values()) {
      cutters.addAll(List.of(new LineCutter(pairs, 0), new LineCutter(pairs, 2)));
    }
    ",\t \1\0\377".chars().forEach(separator -> cutters.add(new DelimitedCutter(separator, 3)));
    cutters.addAll(List.of(new DelimitedCutter(',', 9), new DelimitedCutter(',', 4100)));
    cutters.addAll(List.of(new FixedWidthCutter(0), new FixedWidthCutter(4)));
    cutters.addAll(List.of(new CycleCutter(2, (byte) '\n'), new CycleCutter(4, (byte) '@')));
    return List.copyOf(cutters);
  }

  /** Saves plain text in a spelling. In UTF-16, the last character may lack a byte. */
  public static byte[] respell(byte[] plain, int spelling) {
    Spelling chosen = ALL_SPELLINGS.get(spelling);
    int width = chosen.width();
    byte[] text = new byte[width * plain.length];
    for (int i = 0; i < plain.length; i++) {
      boolean isReturn = chosen == Spelling.RETURNS && plain[i] == '\n';
      text[width * i + (chosen == Spelling.UTF_16BE ? 1 : 0)] = isReturn ? (byte) '\r' : plain[i];
    }
    return Arrays.copyOf(text, text.length - (width - 1) * (plain.length % 2));
  }

  /**
   * Cuts and writes the data, and checks that the reader gives back the bytes that were taken.
   *
   * @param refinements its value modulo 3 is the depth of inner cuts. The rest of it picks them,
   *     the gaps to fill and the planner's care
   * @return what was written, which is nothing if the rows break a limit
   */
  public static byte[] assertComesBack(
      RowCollector rows, byte[] data, Cutter plain, int spelling, int refinements)
      throws HuffException {
    Cutter cutter = ALL_SPELLINGS.get(spelling).wrap(plain);
    Random random = new Random(refinements * 0x9E3779B97F4A7C15L);
    rows.load(data, 0, data.length);
    rows.cut(cutter);
    Map<Long, Cutter> inner = new HashMap<>();
    for (int depth = 0; depth < refinements % (RowCollector.MAX_DEPTH + 1); depth++) {
      for (long name : someNames(rows, random)) {
        inner.putIfAbsent(name, new InnerCutter(INNER.get(random.nextInt(INNER.size()))));
      }
      rows.cut(cutter, inner, List.of());
    }
    boolean forcesGaps = random.nextInt(4) == 0;
    WorkBudget ample = new WorkBudget();
    ample.refill(Long.MAX_VALUE);
    rows.cut(
        cutter,
        inner,
        forcesGaps
            ? List.of(someNames(rows, random))
            : new GapFinder(new ColumnsEstimator(ample)).siblingsWithGaps(rows));
    assertTrue(rows.isFull() || rows.taken() == data.length);
    return assertReadable(rows, data, random);
  }

  private static long[] someNames(RowCollector rows, Random random) {
    return rows.namedColumns().stream()
        .mapToLong(NamedColumn::name)
        .filter(name -> random.nextInt(4) > 0)
        .toArray();
  }

  /** Writes the rows as they have been cut, and reads them back. */
  static byte[] assertReadable(RowCollector rows, byte[] data, Random random) throws HuffException {
    SearchStrategy unused = SearchStrategy.SPARSE;
    ColumnEffort effort =
        new ColumnEffort(unused, unused, 32 << random.nextInt(4), 1 + random.nextInt(4), false);
    WorkBudget budget = new WorkBudget();
    budget.refill(random.nextInt(4) == 0 ? 0 : Long.MAX_VALUE);
    BitWriter out = new BitWriter();
    if (new ColumnsEncoder(effort, (strategy, maySort) -> new Uncoded(), budget)
        .tryWrite(rows.result(), out)) {
      assertArrayEquals(Arrays.copyOf(data, rows.taken()), readUncoded(out, rows.taken()));
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  /** Writes parts as they are, which leaves the time to the columns. */
  private static final class Uncoded implements NestedWriter {
    @Override
    public void start(int end) {}

    @Override
    public void write(byte[] data, int start, int end, BitWriter out) {
      out.writeBytes(data, start, end - start);
    }
  }

  private static int readUncoded(BitReader in, byte[] out, int start, int end, int[] idle)
      throws HuffException {
    for (int at = start; at < end; at++) {
      out[at] = (byte) in.readByte();
    }
    return end;
  }

  private static byte[] readUncoded(BitWriter written, int length) throws HuffException {
    BitReader in = new BitReader();
    in.reset(
        Arrays.copyOf(written.array(), written.position() + Bytes.SLACK), written.position(), 0);
    MemoryBudget budget = new MemoryBudget(MemoryBudget.NO_LIMIT);
    byte[] out = new byte[length];
    new ColumnsDecoder(ForcedCuts::readUncoded, budget, new ClaimedBuffer(budget))
        .read(in, out, 0, length, null);
    assertEquals(written.position(), in.position());
    return out;
  }
}
