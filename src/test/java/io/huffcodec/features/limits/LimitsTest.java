package io.huffcodec.features.limits;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.testing.Allocations;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.MemoryLimitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  /** What an exception and its cause take, with their stack traces. No limit covers those. */
  private static final int REFUSAL_BYTES = 16 * 1024;

  private static final byte[] DATA = Samples.prose(600_000, 9);

  @Test
  void aShortRoundTripAllocatesUnder64Kib() throws IOException {
    byte[] message = Arrays.copyOf(DATA, 100);
    assertTrue(Allocations.of(() -> Huff.decompress(Huff.compress(message))) < 64 * 1024);
  }

  @Test
  void furtherBlocksAllocateNothing() throws IOException {
    byte[] data = Samples.mixed(2 << 20, 10);
    OutputStream out = new HuffCompressorOutputStream(OutputStream.nullOutputStream());
    assertEquals(0, Allocations.onceWarm(() -> out.write(data)));
    byte[] copies =
        Samples.concat(Collections.nCopies(Allocations.MOST_RUNS, data).toArray(byte[][]::new));
    InputStream in = Huff.open(Huff.compress(copies), HuffParameters.builder());
    assertEquals(0, Allocations.onceWarm(() -> in.skipNBytes(data.length)));
  }

  @Test
  void aCallersArrayThatHoldsTheBlockNeedsNoOtherBuffer() throws IOException {
    byte[] data = Arrays.copyOf(DATA, 256 << 10);
    byte[] file = Huff.compress(data);
    assertTrue(
        Allocations.of(
                () -> Huff.open(file, HuffParameters.builder()).readNBytes(data, 0, data.length))
            < data.length);
    assertTrue(
        Allocations.of(
                () -> new HuffCompressorOutputStream(OutputStream.nullOutputStream()).write(data))
            < data.length);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void theOutputLimitIsExactAndSpansMembers(int threads) throws IOException {
    byte[] twice = Samples.concat(Huff.compress(DATA), Huff.compress(DATA));
    HuffParameters.Builder parameters =
        HuffParameters.builder().threads(threads).outputLimit(2L * DATA.length);
    assertEquals(2 * DATA.length, Huff.decompress(twice, parameters).length);
    assertEquals(2 * DATA.length, Huff.readThroughChannel(twice, parameters).length);
    parameters.outputLimit(2L * DATA.length - 1);
    assertThrows(HuffLimitException.class, () -> Huff.decompress(twice, parameters));
    assertThrows(HuffLimitException.class, () -> Huff.channel(twice, parameters));
  }

  @ParameterizedTest
  @CsvSource({"bytes, 600", "planes:4, 900", "bits:16, 520", "words, 1200"})
  void theMemoryLimitIsCheckedBeforeAllocating(String alphabet, int enoughKib) throws IOException {
    byte[] file = Huff.compress(DATA, HuffParameters.builder().alphabet(Alphabet.parse(alphabet)));
    HuffParameters.Builder parameters =
        HuffParameters.builder().threads(4).memoryLimitKiB(enoughKib);
    assertTrue(
        Allocations.of(() -> Huff.open(file, parameters).skipNBytes(DATA.length))
            < enoughKib * 1024L);
    parameters.memoryLimitKiB(enoughKib * 2 / 3);
    Allocations.Work refused =
        () -> {
          HuffException e =
              assertThrows(HuffLimitException.class, () -> Huff.open(file, parameters).read());
          assertInstanceOf(MemoryLimitException.class, e.getCause());
        };
    long allocated = Allocations.of(refused) - REFUSAL_BYTES;
    assertTrue(allocated < enoughKib * 1024L * 2 / 3, allocated + " bytes");
  }

  @Test
  void theMemoryLimitDoesNotDependOnTheReadSize() throws IOException {
    InputStream in = Huff.open(Huff.compress(DATA), HuffParameters.builder().memoryLimitKiB(300));
    assertThrows(HuffLimitException.class, () -> in.read(new byte[DATA.length]));
  }

  @Test
  void incompressibleDefaultBlocksFitTheDocumentedLimit() throws IOException {
    byte[] data = Samples.concat(Samples.noise(256 << 10, 1), Samples.floats(256 << 10, 1));
    assertArrayEquals(
        data, Huff.decompress(Huff.compress(data), HuffParameters.builder().memoryLimitKiB(640)));
  }

  @Test
  void parametersRefuseValuesOutOfRangeAtOnce() {
    HuffParameters.Builder builder = HuffParameters.builder();
    List<Runnable> refused =
        List.of(
            () -> builder.effort(0),
            () -> builder.effort(10),
            () -> builder.blockSize(0),
            () -> builder.blockSize((4 << 20) + 1),
            () -> builder.threads(0),
            () -> builder.memoryLimitKiB(-2),
            () -> builder.outputLimit(-1),
            () -> Alphabet.parse("bits:0"),
            () -> Alphabet.parse("bits:17"),
            () -> Alphabet.parse("planes:1"),
            () -> Alphabet.parse("planes:17"),
            () -> Alphabet.parse("planes"),
            () -> HeaderFormat.parse("base3"));
    refused.forEach(call -> assertThrows(IllegalArgumentException.class, call::run));
  }

  @Test
  void builtParametersDoNotFollowTheirBuilder() throws IOException {
    HuffParameters.Builder builder = HuffParameters.builder().blockSize(1000);
    HuffParameters built = builder.build();
    byte[] expected = Huff.compress(DATA, builder);
    builder.blockSize(2000);
    built.toBuilder().blockSize(3000);
    assertArrayEquals(expected, Huff.compress(DATA, built.toBuilder()));
  }
}
