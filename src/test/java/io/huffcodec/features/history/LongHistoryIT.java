package io.huffcodec.features.history;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffDictionary;
import io.huffcodec.HuffParameters;
import io.huffcodec.fixtures.Fixtures;
import io.huffcodec.format.SampleFormat;
import io.huffcodec.testing.Blocks;
import io.huffcodec.testing.Blocks.Block;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecFile;
import io.huffcodec.testing.TabularText;
import io.huffcodec.testing.Wire;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Windows too long for the indexes of a kernel, and input on which a search could be slow. */
@Tag("slow")
class LongHistoryIT {
  /** Linear time takes a second or two, and anything worse would take hours. */
  private static final Duration CAP = Duration.ofMinutes(2);

  private static final int LARGEST = 4 << 20;
  private static final int FILLING_BLOCKS = 16;
  private static final int REACH = 128 << 20;

  private static HuffParameters.Builder reading() throws IOException {
    return HuffParameters.builder().table(Fixtures.table()).memoryLimitKiB(200 << 10);
  }

  private static void assertEndsWith(byte[] data, byte[] file) throws IOException {
    try (InputStream in = Huff.open(file, reading())) {
      in.skipNBytes(FILLING_BLOCKS * LARGEST);
      assertArrayEquals(data, in.readAllBytes());
    }
  }

  @Test
  void theBodyOfEachGoodFixtureIsReadPast64MiBOfAWindow() throws IOException {
    byte[] zeros = new byte[LARGEST];
    byte[] run = Wire.of(2).varint(LARGEST).u8(0).toBytes();
    SpecFile file = SpecFile.start().block(0x30, new Wire().varint(REACH), zeros, run);
    for (int i = 1; i < FILLING_BLOCKS; i++) {
      file.block(SpecFile.LINKED, new Wire(), zeros, run);
    }
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    int bodies = 0;
    for (Path path : Fixtures.matching("{good,table}-*.huff")) {
      byte[] fixture = Files.readAllBytes(path);
      List<Block> blocks = Blocks.of(fixture);
      if (blocks.size() == 1 && fixture[blocks.get(0).start()] == 0x10) {
        byte[] decoded = Huff.decompress(fixture, reading());
        byte[] body = Arrays.copyOfRange(fixture, blocks.get(0).body(), blocks.get(0).end());
        // A first relative literal had no base, and now has a zero.
        file.block(SpecFile.LINKED | SpecFile.STORED, new Wire(), new byte[1], new byte[1]);
        file.block(SpecFile.LINKED, new Wire(), decoded, body);
        data.write(0);
        data.write(decoded);
        bodies++;
      }
    }
    assertTrue(bodies > 80, bodies + " bodies");
    assertEndsWith(data.toByteArray(), file.end().toBytes());
  }

  @Test
  void dataOfEveryKindIsWrittenPast64MiBOfAWindow() throws IOException {
    byte[] early = Samples.noise(300_000, 1);
    List<byte[]> blocks =
        List.of(
            Samples.ascii(TabularText.csv(3000, 2)),
            Samples.prose(300_000, 3),
            Samples.floats(100_000, 4),
            Samples.waves(100_000, SampleFormat.parse("16le:2"), 5),
            Samples.repeats(100_000, 6),
            Samples.log(300, 7),
            early);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    HuffParameters parameters = TabularText.archive().effort(7).history(REACH).build();
    int beforeLast = 0;
    try (OutputStream out = new HuffCompressorOutputStream(file, parameters)) {
      out.write(Arrays.copyOf(early, FILLING_BLOCKS * LARGEST));
      for (byte[] block : blocks) {
        beforeLast = file.size();
        out.write(block);
        out.flush();
      }
    }
    assertTrue(file.size() - beforeLast < 200, "the repeat of the first bytes was missed");
    assertEndsWith(Samples.concat(blocks.toArray(byte[][]::new)), file.toByteArray());
  }

  static Stream<Named<byte[]>> costly() {
    byte[] counter = new byte[LARGEST];
    for (int i = 0; i < LARGEST; i += 64) {
      // The same long key, with an end that differs.
      System.arraycopy(Samples.noise(60, 1), 0, counter, i, 60);
      ByteBuffer.wrap(counter).putInt(i + 60, i);
    }
    byte[] growingRuns = new byte[LARGEST];
    for (int at = 0, run = 1; at < LARGEST; at += run++) {
      growingRuns[at] = 1;
    }
    String fibonacci = "ab";
    for (String before = "a"; fibonacci.length() < LARGEST; ) {
      String next = fibonacci + before;
      before = fibonacci;
      fibonacci = next;
    }
    return Stream.of(
        Named.of("zeros", new byte[LARGEST]),
        Named.of(
            "a period", Samples.ascii("the same thirty-seven bytes, repeated".repeat(110_000))),
        Named.of("a counter", counter),
        Named.of("growing runs", growingRuns),
        Named.of("Fibonacci's word", Samples.ascii(fibonacci.substring(0, LARGEST))));
  }

  /** Whole blocks go to the far search, short ones to the near search, and some to both. */
  @ParameterizedTest
  @MethodSource("costly")
  void searchesTakeLinearTime(byte[] data) {
    HuffParameters.Builder parameters = HuffParameters.builder().history(16 << 20);
    parameters.dictionary(HuffDictionary.of(Arrays.copyOfRange(data, 1000, 1 << 20)));
    for (int flushBytes : new int[] {LARGEST, 60_000, 300}) {
      assertRoundTripsInTime(data, flushBytes, parameters);
    }
  }

  /** Each block could cost as much as the window, if that were moved or indexed for each. */
  @Test
  void tinyBlocksTakeLinearTimeInAFullWindow() {
    HuffParameters.Builder parameters = HuffParameters.builder().history(1 << 20);
    assertRoundTripsInTime(Samples.log(2_500_000, 1), 8, parameters);
  }

  private static void assertRoundTripsInTime(
      byte[] data, int flushBytes, HuffParameters.Builder parameters) {
    assertTimeoutPreemptively(
        CAP,
        () -> {
          byte[] file = Blocks.flushed(data, () -> flushBytes, parameters);
          assertArrayEquals(data, Huff.decompress(file, parameters));
          assertArrayEquals(data, Huff.readThroughChannel(file, parameters));
        });
  }
}
