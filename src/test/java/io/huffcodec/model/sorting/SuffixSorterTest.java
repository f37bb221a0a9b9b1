package io.huffcodec.model.sorting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.huffcodec.testing.Samples;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SuffixSorterTest {
  private static void assertSorts(int[] text, int bound) {
    int n = text.length;
    int[] expected =
        IntStream.range(0, n)
            .boxed()
            .sorted((a, b) -> Arrays.compare(text, a, n, text, b, n))
            .mapToInt(i -> i)
            .toArray();
    int[] suffixes = new int[n];
    SuffixSorter.sort(text, n, bound, suffixes);
    assertArrayEquals(expected, suffixes, Arrays.toString(text));
  }

  @Test
  void everyShortTextOfThreeSymbols() {
    for (int length = 1, count = 3; length <= 8; length++, count *= 3) {
      for (int number = 0; number < count; number++) {
        int[] text = new int[length];
        for (int i = 0, rest = number; i < length; i++, rest /= 3) {
          text[i] = rest % 3;
        }
        assertSorts(text, 3);
      }
    }
  }

  @Property(tries = 200, seed = "33")
  void textThatRepeatsWithFewChanges(@ForAll long seed) {
    Random random = new Random(seed);
    int bound = 1 << (1 + random.nextInt(8));
    int period = 1 + random.nextInt(60);
    int[] text = random.ints(1 + random.nextInt(1500), 0, bound).toArray();
    for (int i = period; i < text.length; i++) {
      text[i] = random.nextInt(200) == 0 ? text[i] : text[i - period];
    }
    assertSorts(text, bound);
  }

  /** Its valleys are named in the same pattern, so the sort goes down through every level. */
  @Test
  void aFibonacciString() {
    assertSorts(Samples.fibonacciWord(3000).chars().toArray(), 256);
  }
}
