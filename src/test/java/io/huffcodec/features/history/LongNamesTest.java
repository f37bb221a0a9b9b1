package io.huffcodec.features.history;

import static io.huffcodec.features.history.HistoryMemoryTest.zeros;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffCompressorStreamFactory;
import io.huffcodec.HuffParameters;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The factory names for a reach of 128 MiB. */
class LongNamesTest {
  private static final int MIB = 1 << 20;
  private static final String LONG = "huff-archive-long";

  static List<CompressorStreamFactory> factories() {
    return List.of(new CompressorStreamFactory(), new HuffCompressorStreamFactory());
  }

  private static long length(CompressorStreamFactory factory, String name, byte[] file)
      throws Exception {
    try (InputStream in =
        factory.createCompressorInputStream(name, new ByteArrayInputStream(file))) {
      return in.skip(Long.MAX_VALUE);
    }
  }

  @ParameterizedTest
  @CsvSource({"huff-archive-long, 4", "huff-archive-long-2, 2", "HUFF-Archive-Long-6, 6"})
  void aLongNameWritesArchiveModeWithItsReach(String name, int effort) throws Exception {
    byte[] data = Samples.concat(Samples.prose(20_000, 1), new byte[4 * MIB]);
    byte[] expected =
        Huff.compress(
            data, HuffParameters.builder().archive(true).history(128 * MIB).effort(effort));
    for (CompressorStreamFactory factory : factories()) {
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      try (OutputStream out = factory.createCompressorOutputStream(name, file)) {
        out.write(data);
      }
      assertArrayEquals(expected, file.toByteArray());
    }
  }

  @ParameterizedTest
  @MethodSource("factories")
  void onlyALongNameReadsTheFullWindowAndTheRefusalSaysSo(CompressorStreamFactory factory)
      throws Exception {
    byte[] file = zeros(128 * MIB, 32);
    assertEquals(128 * MIB, length(factory, LONG + "-9", file));
    IOException refusal =
        assertThrows(IOException.class, () -> length(factory, "huff-archive-9", file));
    assertTrue(refusal.toString().contains("name " + LONG), refusal.toString());
  }

  @ParameterizedTest
  @MethodSource("factories")
  void theNameIsNotOfferedForALongerReach(CompressorStreamFactory factory) {
    IOException refusal =
        assertThrows(IOException.class, () -> length(factory, "huff", zeros(256 * MIB, 5)));
    assertFalse(refusal.toString().contains(LONG), refusal.toString());
  }

  @Test
  void aLimitThatTheCallerSetStillHolds() {
    CompressorStreamFactory limited = new HuffCompressorStreamFactory(true, 32 << 10);
    IOException refusal =
        assertThrows(MemoryLimitException.class, () -> length(limited, LONG, zeros(128 * MIB, 5)));
    assertFalse(refusal.toString().contains(LONG), refusal.toString());
  }
}
