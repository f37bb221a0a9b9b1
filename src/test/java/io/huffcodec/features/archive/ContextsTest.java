package io.huffcodec.features.archive;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffParameters;
import io.huffcodec.testing.Huff;
import java.io.IOException;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Literals get their codes by context where that pays, and only in archive mode. */
class ContextsTest {
  private static final int LENGTH = 300_000;

  /**
   * Each byte is one of 64, which a rule picks from its index and the byte before. A few repeat.
   */
  private static byte[] sixBitsEach(IntBinaryOperator quarter) {
    Random random = new Random(1);
    byte[] data = new byte[LENGTH];
    for (int at = 1; at < LENGTH; at++) {
      data[at] =
          at % 2000 > 1950 && at > 2000
              ? data[at - 1600]
              : (byte) (64 * quarter.applyAsInt(at, data[at - 1]) + random.nextInt(64));
    }
    return data;
  }

  private static byte[] written(byte[] data, HuffParameters.Builder parameters) throws IOException {
    byte[] file = Huff.compress(data, parameters);
    assertArrayEquals(data, Huff.decompress(file));
    return file;
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 6, 9})
  void bytesThatFollowFromTheOneBeforeTakeLittleMoreThanTheirEntropy(int effort)
      throws IOException {
    byte[] file =
        written(
            sixBitsEach((at, before) -> before & 3),
            HuffParameters.builder().archive(true).effort(effort));
    assertTrue(file.length < LENGTH * 6.1 / 8, () -> file.length + " bytes");
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 6})
  void soDoBytesThatFollowFromTheirPlace(int effort) throws IOException {
    byte[] file =
        written(
            sixBitsEach((at, before) -> Integer.bitCount(at & 15) & 3),
            HuffParameters.builder().archive(true).effort(effort));
    assertTrue(file.length < LENGTH * 6.1 / 8, () -> file.length + " bytes");
  }

  @Test
  void nothingIsDealtWithoutAGainOrOutsideArchiveMode() throws IOException {
    byte[] unrelated =
        written(sixBitsEach((at, before) -> 0), HuffParameters.builder().archive(true).effort(6));
    byte[] plain =
        written(sixBitsEach((at, before) -> before & 3), HuffParameters.builder().effort(6));
    assertFalse((Huff.kinds(unrelated) + "" + Huff.kinds(plain)).contains("dealt"));
  }
}
