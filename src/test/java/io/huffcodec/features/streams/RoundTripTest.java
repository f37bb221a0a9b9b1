package io.huffcodec.features.streams;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.huffcodec.HuffParameters;
import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.Variants;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("streams")
class RoundTripTest {
  private static void assertRoundTrip(byte[] data, HuffParameters.Builder parameters)
      throws IOException {
    assertArrayEquals(data, Huff.decompress(Huff.compress(data, parameters)));
  }

  private static HuffParameters.Builder forced() {
    return HuffParameters.builder().headerFormat(HeaderFormat.COMPACT);
  }

  @Test
  void equallyFrequentSymbols() throws IOException {
    for (int symbols = 1; symbols <= 256; symbols++) {
      byte[] data = new byte[symbols * 20];
      for (int i = 0; i < data.length; i++) {
        data[i] = (byte) (i % symbols);
      }
      assertRoundTrip(data, HuffParameters.builder());
      assertRoundTrip(data, forced());
    }
  }

  @ParameterizedTest
  @MethodSource("io.huffcodec.testing.Variants#pairs")
  void fibonacciCounts(HeaderFormat format, Alphabet alphabet) throws IOException {
    List<Byte> values = new ArrayList<>();
    for (int symbol = 0, count = 1, next = 1;
        symbol < 22;
        symbol++, next += count, count = next - count) {
      values.addAll(Collections.nCopies(count, (byte) symbol));
    }
    Collections.shuffle(values, new Random(16));
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    values.forEach(data::write);
    assertRoundTrip(data.toByteArray(), Variants.of(format, alphabet));
  }

  @ParameterizedTest
  @MethodSource("io.huffcodec.testing.Variants#alphabets")
  void everyShortLength(Alphabet alphabet) throws IOException {
    byte[] data = Samples.prose(300, 6);
    for (int length = 0; length <= data.length; length++) {
      assertRoundTrip(
          Arrays.copyOf(data, length),
          (length % 3 == 0 ? HuffParameters.builder() : forced()).alphabet(alphabet));
    }
  }

  @ParameterizedTest
  @MethodSource("io.huffcodec.testing.Variants#alphabets")
  void everyAlphabetWithEveryHeaderFormat(Alphabet alphabet) throws IOException {
    byte[] data = Samples.concat(Samples.prose(9001, 7), Samples.noise(500, 7));
    for (HeaderFormat format : HeaderFormat.values()) {
      assertRoundTrip(data, Variants.of(format, alphabet));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2048, 8192, 8448, 256 << 10, 512 << 10})
  void lengthsAroundBoundaries(int boundary) throws IOException {
    byte[] data = Samples.mixed(boundary + 2, boundary);
    for (int length = boundary - 2; length <= boundary + 2; length++) {
      assertRoundTrip(Arrays.copyOf(data, length), HuffParameters.builder());
    }
  }

  @Test
  void blocksOfOneByte() throws IOException {
    assertRoundTrip(Samples.prose(100, 8), HuffParameters.builder().blockSize(1));
  }
}
