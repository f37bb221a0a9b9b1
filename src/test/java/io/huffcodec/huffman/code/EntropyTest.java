package io.huffcodec.huffman.code;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EntropyTest {
  @Property(tries = 100, seed = "3")
  void isShannonEntropyPlusATable(@ForAll long seed) {
    Random random = new Random(seed);
    int present = 8 + random.nextInt(249);
    int scale = 1 << random.nextInt(14);
    int[] counts = random.ints(present, scale, 2 * scale).toArray();
    int total = Arrays.stream(counts).sum();
    double shannon = Arrays.stream(counts).mapToDouble(n -> n * log2((double) total / n)).sum();
    double table = Math.min(5 * present, 240 + 2 * present);
    assertEquals(shannon + table, (double) Entropy.codedBits(counts, total, 11), 2 + total / 3e4);
  }

  @Test
  void oneSymbolCostsNothing() {
    assertEquals(0, Entropy.codedBits(new int[] {0, 999, 0}, 999, 11));
  }

  @Test
  void aDominantSymbolStillCostsABit() {
    // Codewords of 1, 2 and 2 bits, and three leaves at five bits each.
    assertEquals(
        9800 + 400 + 15, (double) Entropy.codedBits(new int[] {9800, 100, 100}, 10_000, 11), 1);
  }

  @Test
  void rareSymbolsTakeTheShareOfTheLongestCodeword() {
    int[] counts = {1, 1, 1, 1, 1023, 1023, 1023, 1023};
    // Under a 4-bit limit each rare symbol holds 256 of 5,116 shares.
    double payload = 4 * log2(5116.0 / 256) + 4092 * log2(5116.0 / 1023);
    assertEquals(payload + 40, (double) Entropy.codedBits(counts, 4096, 4), 2);
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }
}
