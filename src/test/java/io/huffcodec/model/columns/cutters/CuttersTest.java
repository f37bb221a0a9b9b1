package io.huffcodec.model.columns.cutters;

import static io.huffcodec.model.matches.search.SearchStrategy.SPARSE;
import static io.huffcodec.testing.Samples.ascii;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.format.HuffException;
import io.huffcodec.model.columns.cutters.StretchFinder.Stretch;
import io.huffcodec.model.columns.planning.ColumnEffort;
import io.huffcodec.model.columns.planning.ColumnsEstimator;
import io.huffcodec.model.columns.planning.WorkBudget;
import io.huffcodec.testing.TextKind;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

class CuttersTest {
  static final List<Cutter> CUTTERS = ForcedCuts.CUTTERS;

  /** What means something to some cutter, with whole and broken characters of UTF-8. */
  private static final List<String> TOKENS =
      List.of(
          ("\n~\n~\r~\r\n~ ~  ~\t~,~,~;~/~|~&~\"~\"~\"\"~'~\\~\\\"~\\\\\\\"~\\n~=~k=~k=\"~a='~k: ~:~{~}~[~]"
                  + "~{\"a\":~\"123\":~(~)~),(1~VALUES (N~<a>~</a>~>~<~@~\0~\1~\377~\343\200\202"
                  + "~\357\274\214~\344\270\255~\343\200~\343~7~-1.5~true~word~a long name")
              .split("~", -1));

  /** Returns rows that are alike but for a few tokens. */
  private static byte[] tokens(Random random) {
    int[] row = random.ints(1 + random.nextInt(24), 0, TOKENS.size()).toArray();
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(random.nextBoolean() ? 30 : 1000); i >= 0; i--) {
      int token = random.nextInt(12) > 0 ? row[i % row.length] : random.nextInt(TOKENS.size());
      text.append(TOKENS.get(token).repeat(random.nextInt(500) > 0 ? 1 : 1030));
    }
    return ascii(text.toString());
  }

  @ParameterizedTest
  @FieldSource("CUTTERS")
  void anyTokensComeBackAndEarlierTextsLeaveNoTrace(Cutter cutter) throws HuffException {
    Random random = new Random(CUTTERS.indexOf(cutter));
    RowCollector reused = new RowCollector();
    int written = 0;
    for (int round = 0; round < 60; round++) {
      int spelling = round % ForcedCuts.SPELLINGS;
      byte[] data = ForcedCuts.respell(tokens(random), round % 7 == 0 ? 0 : spelling);
      int refinements = random.nextInt(1000);
      byte[] fresh =
          ForcedCuts.assertComesBack(new RowCollector(), data, cutter, spelling, refinements);
      assertArrayEquals(
          fresh, ForcedCuts.assertComesBack(reused, data, cutter, spelling, refinements));
      written += fresh.length > 0 ? 1 : 0;
    }
    assertTrue(written > 30, written + " of 60 kept to the limits");
  }

  @Test
  void everyKindComesBackUnderEveryCutterWhereverItStartsAndEnds() throws HuffException {
    Random random = new Random(1);
    RowCollector rows = new RowCollector();
    for (TextKind kind : TextKind.values()) {
      byte[] text = kind.bytes(20);
      for (Cutter cutter : CUTTERS) {
        byte[] part =
            Arrays.copyOfRange(text, random.nextInt(99), text.length - random.nextInt(99));
        int spelling = random.nextInt(ForcedCuts.SPELLINGS);
        ForcedCuts.assertComesBack(
            rows, ForcedCuts.respell(part, spelling), cutter, spelling, random.nextInt(1000));
      }
    }
  }

  @Test
  void anEmptyValueAtTheEndOfTheLargestBlockKeepsItsPlace() throws HuffException {
    String end = "\n(1),(2,3,";
    String tuples = ("(7,'" + "x".repeat(500) + "'),").repeat(9000);
    byte[] data = ascii(tuples.substring(0, (4 << 20) - end.length()) + end);
    assertTrue(
        ForcedCuts.assertComesBack(new RowCollector(), data, new TupleCutter(), 0, 0).length > 0);
  }

  @Test
  void filledGapsThatOutgrowTheTextEndTheSegment() throws HuffException {
    Random random = new Random(2);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 3000; i++) {
      text.append(" k").append(random.nextInt(200)).append("=1");
    }
    byte[] data = ascii(text.toString());
    RowCollector rows = new RowCollector();
    rows.load(data, 0, data.length);
    rows.cut(LineCutter.PAIRS);
    long[] names = rows.namedColumns().stream().mapToLong(NamedColumn::name).toArray();
    rows.cut(LineCutter.PAIRS, Map.of(), List.of(names));
    assertTrue(rows.isFull());
    ForcedCuts.assertReadable(rows, data, random);
  }

  @Test
  void aColumnThatTurnsUpWithinItselfIsCutOnlyToTheDeepestLevel() throws HuffException {
    Cutter allButOneByte = (rows, parent, from, to) -> rows.value(5, from + 1, to);
    byte[] data = ascii("x".repeat(900));
    RowCollector rows = new RowCollector();
    rows.load(data, 0, data.length);
    rows.cut(allButOneByte, Map.of(5L, allButOneByte), List.of());
    assertEquals(1 + RowCollector.MAX_DEPTH, rows.namedColumns().get(0).start(0));
    ForcedCuts.assertReadable(rows, data, new Random(3));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void gapsAreWorthFillingOnlyWhereOneColumnPredictsAnother(boolean predicts) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < 1000; row++) {
      int city = random.nextInt(16);
      text.append("city=").append(city);
      if (row % 50 != 10) {
        text.append(" state=").append(predicts ? city / 2 : random.nextInt(8));
      }
      text.append('\n');
    }
    RowCollector rows = new RowCollector();
    rows.load(ascii(text.toString()), 0, text.length());
    rows.cut(LineCutter.PAIRS);
    assertEquals(
        predicts ? 1 : 0,
        new GapFinder(new ColumnsEstimator(ample())).siblingsWithGaps(rows).size());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void jsonIsCutByItsKeysEvenIfASampleFavoursLines(boolean writesRivals) {
    // On a few records, one column for all keys saves the overhead of many.
    StringBuilder text = new StringBuilder();
    for (int record = 0; record < 500; record++) {
      text.append("{\n");
      for (char key = 'a'; key <= 'z'; key++) {
        text.append("  \"%c\": %d,\n".formatted(key, 26 * record + key));
      }
      text.append("},\n");
    }
    ColumnEffort effort = new ColumnEffort(SPARSE, SPARSE, 1024, 2, writesRivals);
    Stretch all = new Stretch(new JsonCutter(), 0, text.length());
    assertEquals(
        all.cutter(), new CutTrials(effort, ample()).rank(ascii(text.toString()), all).get(0));
  }

  @Test
  void delimitedRowsComeBackWhereverTheirShapeChanges() throws HuffException {
    List<String> lines =
        List.of(
            "1,2,3\n",
            "1,2,3\r\n",
            ",,\n",
            ",,\r\n",
            "1,2\n",
            "1,2,3,4\n",
            "\"\n\",2,\n",
            "\n",
            "1,2," + "3".repeat(1017) + "\r\n",
            "1,2," + "3".repeat(1030) + "\n");
    Random random = new Random(4);
    StringBuilder text = new StringBuilder();
    for (int run = 0; run < 400; run++) {
      text.append(lines.get(random.nextInt(lines.size())).repeat(1 + random.nextInt(3)));
    }
    byte[] data = ascii(text + "1,2,3");
    assertTrue(
        ForcedCuts.assertComesBack(new RowCollector(), data, new DelimitedCutter(',', 3), 0, 0)
                .length
            > 0);
  }

  @Test
  void aSampleOfLongTemplatesIsEstimatedInProportion() {
    Random random = new Random(5);
    StringBuilder text = new StringBuilder();
    for (int line = 0; line < 2000; line++) {
      random.ints(4, 'a', 'z').forEach(text::appendCodePoint);
      text.append(
          " the rest of this line is the same in each, and so should cost next to nothing\n");
    }
    RowCollector rows = new RowCollector();
    CutScorer scorer = new CutScorer(ample());
    rows.load(ascii(text.toString()), 0, text.length() / 4);
    long quarter = scorer.size(rows, LineCutter.LOG, Map.of(), Long.MAX_VALUE);
    rows.load(ascii(text.toString()), 0, text.length());
    long whole = scorer.size(rows, LineCutter.LOG, Map.of(), Long.MAX_VALUE);
    assertTrue(whole < 5 * quarter, whole + " against " + quarter);
  }

  @Test
  void gapsAreFilledWithEmptyValues() {
    byte[] data = ascii("a=1 b=22\na=333\na=4444 b=55555\n");
    RowCollector rows = new RowCollector();
    rows.load(data, 0, data.length);
    rows.cut(LineCutter.PAIRS);
    long[] names = rows.namedColumns().stream().mapToLong(NamedColumn::name).toArray();
    rows.cut(LineCutter.PAIRS, Map.of(), List.of(names));
    assertEquals(
        List.of(List.of(1, 3, 4), List.of(2, 0, 5)),
        rows.namedColumns().stream()
            .map(column -> IntStream.range(0, column.count()).mapToObj(column::length).toList())
            .toList());
  }

  private static WorkBudget ample() {
    WorkBudget budget = new WorkBudget();
    budget.refill(Long.MAX_VALUE);
    return budget;
  }

  /** Each value has eight bits of chance, and a column's tables take some more. */
  @ParameterizedTest
  @CsvSource({"20, 0, 0", "2300, 1.0, 1.5"})
  void onlyWideRowsAreEstimatedFromSomeOfTheirColumns(int width, double least, double most) {
    Random random = new Random(1);
    int values = 230_000;
    StringBuilder text = new StringBuilder();
    for (int i = 1; i <= values; i++) {
      text.append(random.nextInt(256)).append(i % width == 0 ? '\n' : ',');
    }
    Stretch all = new Stretch(new DelimitedCutter(',', width), 0, text.length());
    CutTrials trials = new CutTrials(new ColumnEffort(SPARSE, SPARSE, 1024, 2, false), ample());
    long bytes = trials.estimateIfWide(ascii(text.toString()), all, all.cutter());
    assertTrue(bytes >= least * values && bytes <= most * values, bytes + " bytes");
  }
}
