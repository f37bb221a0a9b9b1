package io.huffcodec.features.efforts;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.HuffTable;
import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.SampleFormat;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EffortsTest {
  private static final int WINDOW = 256 << 10;

  private static HuffParameters.Builder at(int effort) {
    return HuffParameters.builder().effort(effort);
  }

  private static int size(byte[] data, HuffParameters.Builder parameters) throws IOException {
    byte[] file = Huff.compress(data, parameters);
    assertArrayEquals(data, Huff.decompress(file, parameters));
    return file.length;
  }

  private static Set<String> kinds(byte[] data, HuffParameters.Builder parameters)
      throws IOException {
    return Huff.kinds(Huff.compress(data, parameters));
  }

  /** As md5sum lists them: literals of four bits each, between long repeats. */
  private static byte[] checksums() {
    Random random = new Random(11);
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < 1500; i++) {
      lines.append(HexFormat.of().formatHex(Samples.noise(16, random.nextLong())));
      lines.append("  share/").append(Integer.toString(random.nextInt(50_000), 36)).append('\n');
    }
    return Samples.ascii(lines.toString());
  }

  /** Rows of hexadecimal numbers, full of short matches that cost more than their literals. */
  private static byte[] codePage() {
    Random random = new Random(12);
    StringBuilder rows = new StringBuilder();
    for (int i = 1; i <= 20_000; i++) {
      int code = i % 256 < 160 ? 0 : 0x4E00 + random.nextInt(0x5000);
      rows.append(HexFormat.of().toHexDigits((char) code)).append(i % 16 == 0 ? "\n" : "");
    }
    return Samples.ascii(rows.toString());
  }

  /** Records that hold counters. Differences suit one width, and relative literals suit all. */
  private static byte[] countingRecords() {
    ByteArrayOutputStream records = new ByteArrayOutputStream();
    for (int width : new int[] {10, 10, 10, 15, 15, 7}) {
      byte[] record = Samples.noise(width, records.size());
      for (int i = 0; i < 20_000 / width; i++) {
        for (int field = 0; field < width - 3; field += 5) {
          record[field] = (byte) i;
          record[field + 1] = (byte) (i / 256 + field);
        }
        records.writeBytes(record);
      }
    }
    return records.toByteArray();
  }

  static Stream<Named<byte[]>> data() {
    return Stream.of(
        Named.of("mixed", Samples.mixed(600_000, 1)),
        Named.of("prose", Samples.prose(300_000, 2)),
        Named.of("a log", Samples.log(300_000, 3)),
        Named.of("repeats", Samples.repeats(300_000, 4)),
        Named.of("sound", Samples.waves(300_000, SampleFormat.parse("16le:2"), 4)),
        Named.of("checksums", checksums()),
        Named.of("a code page", codePage()),
        Named.of("records that count", countingRecords()),
        Named.of("a short message", Samples.log(400, 5)),
        Named.of(
            "a log, noise and prose",
            Samples.concat(
                Samples.log(99_000, 6), Samples.noise(99_000, 6), Samples.prose(99_000, 6))),
        Named.of(
            "stretches of records",
            Samples.concat(
                IntStream.of(3, 4, 5, 7)
                    .mapToObj(width -> Samples.records(WINDOW, width, width))
                    .toArray(byte[][]::new))));
  }

  /** The bound on real files is 3%. These are made to mislead the searches, and get one more. */
  @ParameterizedTest
  @MethodSource("data")
  void noEffortIsMuchLargerThanALowerOne(byte[] data) throws IOException {
    int smallest = Integer.MAX_VALUE;
    for (int effort = 1; effort <= 9; effort++) {
      int size = size(data, at(effort));
      assertTrue(size <= smallest * 1.04, "effort " + effort + ": " + size + " after " + smallest);
      smallest = Math.min(smallest, size);
    }
  }

  private static byte[] drawn(String separator, int count, String... words) {
    Random random = new Random(13);
    return Samples.ascii(
        random.ints(count, 0, words.length).mapToObj(i -> words[i] + separator).collect(joining()));
  }

  private static int gzipSize(byte[] data) throws IOException {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(sink)) {
      out.write(data);
    }
    return sink.size();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 6, 7})
  void aColumnOfStatusWordsIsSmallerThanGzipMakesIt(int effort) throws IOException {
    byte[] column = drawn("\n", 130_000, "OK", "FAILED", "PENDING", "RUNNING", "CANCELLED");
    assertTrue(size(column, at(effort)) < gzipSize(column));
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 9})
  void fourWordsTakeLittleMoreThanTheirTwoBits(int effort) throws IOException {
    int count = 60_000;
    byte[] text = drawn(" ", count, "alpha", "beta", "gamma", "delta");
    assertTrue(size(text, at(effort)) < count * 2.4 / Byte.SIZE);
  }

  @Test
  void countingTakesHalfOfGzipsSizeAtEffortThree() throws IOException {
    byte[] lines =
        Samples.ascii(
            IntStream.range(900_000, 1_100_000).mapToObj(i -> i + "\n").collect(joining()));
    assertTrue(size(lines, at(3)) < gzipSize(lines) / 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 6, 9})
  void aTableCostsAnEffortNothing(int effort) throws IOException {
    HuffTable table = HuffTable.train(List.of(Samples.prose(20_000, 14)));
    byte[] text = Samples.concat(Samples.log(60_000, 15), Samples.prose(60_000, 15));
    assertTrue(size(text, at(effort).table(table)) <= size(text, at(effort)) * 1.01);
    byte[] message = Arrays.copyOf(Samples.prose(20_000, 14), 200);
    assertTrue(size(message, at(effort).table(table)) < size(message, at(effort)));
  }

  @ParameterizedTest
  @CsvSource({"1, 64", "2, 32", "3, 1024", "4, 300", "6, 1024", "7, 2048", "9, 1024", "9, 5000"})
  void aWriterKeepsToItsMemoryLimit(int effort, int limitKib) throws IOException {
    byte[] data =
        Samples.concat(Samples.prose(300_000, 16), Samples.mixed(900_000, 16), countingRecords());
    assertTrue(size(data, at(effort).memoryLimitKiB(limitKib)) < data.length * 0.8);
  }

  @Test
  void theNineEffortsDiffer() throws IOException {
    byte[] data = Samples.concat(Samples.log(100_000, 7), Samples.prose(100_000, 7));
    Set<Integer> sizes = new HashSet<>();
    for (int effort = 1; effort <= 9; effort++) {
      sizes.add(size(data, at(effort)));
    }
    assertEquals(9, sizes.size());
  }

  @Property(tries = 150, seed = "32")
  void anyRepeatsRoundTripFromAnyPlaceInAnArray(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] data = Samples.repeats(1 + random.nextInt(1 << random.nextInt(17)), seed);
    HuffParameters.Builder parameters =
        at(2 + random.nextInt(8)).blockSize(1 + data.length / (1 + random.nextInt(4)));
    byte[] file = Huff.compress(data, parameters);
    assertArrayEquals(data, Huff.decompress(file));

    // What lies around the bytes, and what an encoder has seen before, must not show.
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (OutputStream out = new HuffCompressorOutputStream(sink, parameters.build())) {
      out.write(Samples.concat(data, data, data), data.length, data.length);
    }
    assertArrayEquals(file, sink.toByteArray());
    assertArrayEquals(file, Huff.compress(data, parameters.threads(3)));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8, 9})
  void aCopyOfNoiseIsFoundInALaterWindow(int effort) throws IOException {
    byte[] noise = Samples.noise(300_000, 8);
    assertTrue(size(Samples.concat(noise, noise), at(effort)) < 303_000);
  }

  @Test
  void eachKindWinsWhatSuitsIt() throws IOException {
    assertTrue(kinds(Samples.log(50_000, 9), at(2)).contains("matches"));
    assertTrue(kinds(Samples.records(50_000, 5, 9), at(9)).contains("planes:5"));
    assertTrue(kinds(Samples.prose(300_000, 9), at(7)).contains("words"));
  }

  @Test
  void namedChoicesTurnMatchesOff() throws IOException {
    byte[] log = Samples.log(20_000, 10);
    int plain = size(log, at(1));
    assertTrue(size(log, at(6)) < plain / 3);
    assertTrue(size(log, at(9).alphabet(Alphabet.BYTES)) > plain * 0.95);
    assertTrue(size(log, at(6).headerFormat(HeaderFormat.BASE2)) > plain * 0.95);
    assertTrue(kinds(log, at(7).headerFormat(HeaderFormat.BASE2)).contains("matches"));
  }

  @Property(tries = 20, seed = "33")
  void aNamedAlphabetIsNoLargerAtAHigherEffort(@ForAll long seed) throws IOException {
    byte[] data = Samples.mixed(100_000, seed);
    Alphabet planes = Alphabet.planes(2);
    assertTrue(size(data, at(4).alphabet(planes)) <= size(data, at(1).alphabet(planes)));
  }
}
