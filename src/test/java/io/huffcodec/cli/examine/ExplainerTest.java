package io.huffcodec.cli.examine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.format.Alphabet;
import io.huffcodec.huffman.header.NumberLabels;
import io.huffcodec.support.report.Explanation;
import io.huffcodec.support.report.Explanation.HeaderCost;
import io.huffcodec.support.report.SegmentReport.Leaf;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecCode;
import io.huffcodec.testing.SpecCodeTables;
import io.huffcodec.testing.Wire;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainerTest {
  private static Explanation explain(byte[] data, Alphabet alphabet) throws IOException {
    return Explainer.explain(new ByteArrayInputStream(data), alphabet);
  }

  private static Map<String, String> labelsByCodeword(Explanation code) {
    return code.leaves().stream().collect(Collectors.toMap(Leaf::codeword, Leaf::label));
  }

  /** Fibonacci counts give a tree with one level fewer than it has leaves. */
  private static Explanation explainFibonacci(int leaves, NavigableMap<String, Long> weights)
      throws IOException {
    long[] counts = new long[256];
    long total = 0;
    for (int i = 0; i < leaves; i++) {
      counts[i] = i < 2 ? 1 : counts[i - 1] + counts[i - 2];
      weights.put(Character.toString(i), counts[i]);
      total += counts[i];
    }
    return Explainer.explain(
        new SymbolCounts(
            Alphabet.BYTES, total, counts, Character::toString, new NumberLabels().start(8)));
  }

  private static void assertHeadersFollowTheSpec(SpecCode expected, Explanation code) {
    assertEquals(
        SpecCodeTables.formats(), code.headers().stream().map(HeaderCost::format).toList());
    for (HeaderCost cost : code.headers()) {
      String table = SpecCodeTables.table(cost.format(), expected.heldBy(cost.format())).toString();
      assertEquals(table.length(), cost.bits(), cost.format().toString());
      assertEquals(table.length() <= 256 ? table : null, cost.table());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 8, 11})
  void bitGroupsGetTheCodeAndTablesOfTheSpec(int width) throws IOException {
    byte[] data = Samples.prose(50_003, width);
    String bits = new Wire().bytes(data).toString();
    List<String> text = new ArrayList<>();
    for (int i = 0; i + width <= bits.length(); i += width) {
      text.add(Character.toString(Integer.parseInt(bits, i, i + width, 2)));
    }
    SpecCode expected = SpecCode.huffman(width, text);
    Explanation code = explain(data, Alphabet.bits(width));
    Map<String, String> labels = new TreeMap<>();
    expected
        .symbols()
        .forEach((path, symbol) -> labels.put(path, Wire.binary(symbol.charAt(0), width)));
    assertEquals(labels, labelsByCodeword(code));
    assertEquals(text.size(), code.count());
    assertEquals(bits.length() % width, code.leftoverBits());
    assertHeadersFollowTheSpec(expected, code);
  }

  @Test
  void shortTablesAreThoseOfTheSpec() throws IOException {
    String text = "go go gophers";
    assertHeadersFollowTheSpec(
        SpecCode.huffman(8, SpecCode.chars(text)), explain(Samples.ascii(text), Alphabet.AUTO));
  }

  @Test
  void wordsStayWholeAcrossBuffers() throws IOException {
    byte[] text = Samples.ascii(" to be or not to be extraordinary".repeat(30_000));
    Explanation code = explain(text, Alphabet.WORDS);
    assertEquals(
        Map.of(
            " to",
            60_000L,
            " be",
            60_000L,
            " or",
            30_000L,
            " not",
            30_000L,
            " extraordinary",
            30_000L),
        code.leaves().stream().collect(Collectors.toMap(Leaf::label, Leaf::count)));
    assertEquals(text.length, code.length());
    // 27 bytes, and lengths of 3, 3, 3, 4 and 14 as gamma.
    assertEquals(27 * 8 + 3 + 3 + 3 + 5 + 7, code.headers().get(0).labelBits());
  }

  private static byte[] distinctWords(int count, int length) {
    StringBuilder text = new StringBuilder();
    for (int word = 0; word < count; word++) {
      text.append(" ").append("z".repeat(length - 5));
      for (int shift = 0; shift < 20; shift += 5) {
        text.append("abcdefghijklmnopqrstuvwxyzABCDEF".charAt((word >> shift) & 31));
      }
    }
    return Samples.ascii(text.toString());
  }

  @Test
  void theLargestVocabularyIsPricedAndALargerOneRefused() throws IOException {
    Explanation code = explain(distinctWords(65_536, 16), Alphabet.WORDS);
    assertEquals(16L * 65_536, code.payloadBits());
    code.headers().forEach(cost -> assertNull(cost.refusal()));
    for (byte[] text : List.of(distinctWords(65_537, 5), distinctWords(32_769, 32))) {
      IOException refusal = assertThrows(IOException.class, () -> explain(text, Alphabet.WORDS));
      assertTrue(refusal.toString().contains("too many distinct words"));
    }
  }

  @Test
  void aTreeOf32LevelsStillHasHeaders() throws IOException {
    NavigableMap<String, Long> weights = new TreeMap<>();
    Explanation code = explainFibonacci(33, weights);
    assertHeadersFollowTheSpec(SpecCode.huffman(8, weights), code);
  }

  @ParameterizedTest
  @ValueSource(ints = {34, 50, 80})
  void deeperTreesAndLargerCountsHaveACodeButNoHeader(int leaves) throws IOException {
    NavigableMap<String, Long> weights = new TreeMap<>();
    Explanation code = explainFibonacci(leaves, weights);
    SpecCode expected = SpecCode.huffman(8, weights);
    assertEquals(expected.symbols(), labelsByCodeword(code));
    long bits =
        expected.symbols().entrySet().stream()
            .mapToLong(leaf -> weights.getOrDefault(leaf.getValue(), 0L) * leaf.getKey().length())
            .sum();
    assertEquals(bits, code.payloadBits());
    for (HeaderCost cost : code.headers()) {
      assertEquals(
          "the tree has " + (leaves - 1) + " levels, and a table holds 32", cost.refusal());
    }
  }
}
