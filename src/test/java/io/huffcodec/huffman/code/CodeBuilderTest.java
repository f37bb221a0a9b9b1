package io.huffcodec.huffman.code;

import static io.huffcodec.testing.SpecCode.chars;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.testing.SpecCode;
import io.huffcodec.testing.Trees;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodeBuilderTest {
  private final CodeBuilder builder = new CodeBuilder();

  @ParameterizedTest
  @CsvSource({
    "go go gophers, 37",
    "streets are stone stars are not, 92",
    "ABBREVIATE_THIS_SHORT_MESSAGE_AS_MUCH_AS_POSSIBLE_, 188",
    "THIS_STUFF_IS_OLD_HAT, 70"
  })
  void payloadsHaveThePublishedSizes(String text, int bits) {
    SpecCode code = built(counts(text), 32);
    assertEquals(bits, builder.payloadBits());
    assertEquals(bits, code.encode(chars(text)).length());
  }

  @Test
  void codesAreThePublishedOnes() {
    assertEquals(
        SpecCode.of(8, "g,00,o,01,s,100, ,101,e,1100,h,1101,p,1110,r,1111".split(",", -1)),
        built(counts("go go gophers"), 32));
    SpecCode streets = built(counts("streets are stone stars are not"), 32);
    assertEquals(
        SpecCode.of(8, "t,00,a,010,r,011,n,1000,o,1001, ,101,e,110,s,111".split(",", -1)), streets);
    assertEquals("1110001111011000111101010011110", streets.encode(chars("streets are")));
  }

  @Test
  void fewerThanTwoSymbolsHaveNoCode() {
    assertFalse(builder.build(counts(""), 256, 32));
    assertFalse(builder.build(counts("aaa"), 256, 32));
  }

  @Property(tries = 200, seed = "1")
  void agreesWithAPlainHeap(@ForAll long seed) {
    Random random = new Random(seed);
    // Twice, since the builder is reused; small counts give many ties.
    for (int most : new int[] {3, 1 << random.nextInt(20)}) {
      int[] counts = randomCounts(random, most);
      NavigableMap<String, Long> weights = new TreeMap<>();
      IntStream.range(0, 256)
          .filter(i -> counts[i] > 0)
          .forEach(i -> weights.put("" + (char) i, (long) counts[i]));
      SpecCode expected = SpecCode.huffman(8, weights);
      assertEquals(expected, built(counts, 32));
      CodeTree canonical = new CodeTree();
      builder.toCanonicalTree(canonical);
      assertEquals(expected.canonical(), Trees.toCode(canonical, 8));
    }
  }

  @Property(tries = 300, seed = "2")
  void limitedCodesAreCompleteAndWithinHalfAPercentOfPackageMerge(@ForAll long seed) {
    Random random = new Random(seed);
    assertNearOptimum(
        randomCounts(random, 1 << (8 + random.nextInt(12))), 11 + random.nextInt(3), 0.005);
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 8, 11, 19, 32})
  void fibonacciCountsAreLimited(int limit) {
    int[] counts = new int[256];
    for (int i = 0; i < 40; i++) {
      counts[i] = i < 2 ? 1 : counts[i - 1] + counts[i - 2];
    }
    assertNearOptimum(counts, limit, limit < 11 ? 0.05 : 0.015);
  }

  private void assertNearOptimum(int[] counts, int limit, double loss) {
    SpecCode code = built(counts, limit);
    assertTrue(code.height() <= limit);
    long space = 0;
    long bits = 0;
    for (Map.Entry<String, String> leaf : code.symbols().entrySet()) {
      space += 1L << (32 - leaf.getKey().length());
      bits += (long) leaf.getKey().length() * counts[leaf.getValue().charAt(0)];
    }
    assertEquals(1L << 32, space);
    assertEquals(Arrays.stream(counts).filter(count -> count > 0).count(), code.symbols().size());
    assertEquals(bits, builder.payloadBits());
    long optimum = packageMerge(counts, limit);
    assertTrue(bits >= optimum && bits <= optimum * (1 + loss), bits + " against " + optimum);
  }

  /** Returns the least cost of any code within the limit. */
  private static long packageMerge(int[] counts, int limit) {
    List<Long> leaves =
        Arrays.stream(counts).filter(count -> count > 0).asLongStream().sorted().boxed().toList();
    List<Long> row = leaves;
    for (int level = 1; level < limit; level++) {
      List<Long> merged = new ArrayList<>(leaves);
      for (int i = 0; i + 1 < row.size(); i += 2) {
        merged.add(row.get(i) + row.get(i + 1));
      }
      Collections.sort(merged);
      row = merged;
    }
    return row.stream().limit(2L * leaves.size() - 2).mapToLong(Long::longValue).sum();
  }

  private SpecCode built(int[] counts, int limit) {
    assertTrue(builder.build(counts, counts.length, limit));
    CodeTree tree = new CodeTree();
    builder.toBuiltTree(tree);
    return Trees.toCode(tree, 8);
  }

  static int[] randomCounts(Random random, int most) {
    int[] counts = new int[256];
    random
        .ints(0, 256)
        .distinct()
        .limit(2 + random.nextInt(255))
        .forEach(symbol -> counts[symbol] = (int) Math.pow(most + 1, random.nextDouble()));
    return counts;
  }

  private static int[] counts(String text) {
    int[] counts = new int[256];
    text.chars().forEach(symbol -> counts[symbol]++);
    return counts;
  }
}
