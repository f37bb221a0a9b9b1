package io.huffcodec.hadoop;

import static io.huffcodec.testing.Samples.ascii;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.format.HuffLimitException;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.TabularText;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.io.compress.SplitCompressionInputStream;
import org.apache.hadoop.io.compress.SplittableCompressionCodec.READ_MODE;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files with groups, and the memory that their readers are allowed. */
class HistorySplitTest {
  private static final String PREFIX = "io.compression.codec.huff.";
  private static final String LIMIT = PREFIX + "memorylimit";
  private static final byte[] TEXT = ascii(TabularText.log(3000, 1));

  private final Configuration configuration = LocalHadoop.configuration();
  private final HuffCodec codec = new HuffCodec();
  private Path file;

  @BeforeEach
  void configure(@TempDir Path folder) {
    codec.setConf(configuration);
    file = folder.resolve("data.huff");
  }

  @ParameterizedTest
  @EnumSource(LineApi.class)
  void splitsOfGroupsGiveEachLineOnce(LineApi api) throws IOException {
    configuration.set(PREFIX + "history", "64k");
    // Each run of lines comes twice, and the second is a match into an earlier block.
    StringBuilder text = new StringBuilder();
    for (int run = 0; text.length() < 3_500_000; run++) {
      String lines = Base64.getMimeEncoder().encodeToString(Samples.noise(15_000, run)) + "\n";
      text.append(lines).append(lines);
    }
    byte[] written = write(ascii(text.toString()));
    long[] markers = SplitFiles.markerOffsets(written);
    assertEquals(4, markers.length);
    assertTrue(written.length < 0.45 * text.length(), written.length + " bytes");

    List<String> lines = text.toString().lines().toList();
    assertEquals(lines, api.readSplits(file, null, SplitFiles.cutsEvery(100_000, written.length)));
    assertEquals(lines, api.readSplits(file, null, markers[1], markers[2] - 1, markers[3] + 1));
  }

  /** The sizes are those in docs/hadoop.md. */
  @ParameterizedTest
  @CsvSource({"history, 64k, 1024, 32", "history, 1m, 16384, 512", "archive, true, 16384, 4096"})
  void aSplitOwnsAWholeGroupAndDecodesOneBlockMore(
      String name, String value, int groupKib, int blockKib) throws IOException {
    configuration.set(PREFIX + name, value);
    // The noise makes the first group long enough to be followed by a marker.
    write(Arrays.copyOf(Samples.noise(300_000, 1), (groupKib + blockKib + 1) << 10));
    try (var in = openSplit(0, 1)) {
      byte[] block = new byte[8 << 20];
      int owned = 0;
      int count = in.read(block);
      for (; count > 0 && in.getPos() <= 1; count = in.read(block)) {
        owned += count;
      }
      assertEquals(groupKib << 10, owned);
      assertEquals(blockKib << 10, count);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRefusalNamesThePropertyAndAValueThatIsEnough(boolean isSplit) throws IOException {
    configuration.set(PREFIX + "history", "32m");
    byte[] zeros = new byte[17 << 20];
    write(zeros);
    try (InputStream in = open(isSplit)) {
      // A quarter more than the reach, plus 21 MiB.
      for (Executable call : List.<Executable>of(in::readAllBytes, in::read, () -> in.skip(1))) {
        assertEquals("61m", advice(call));
      }
    }
    configuration.set(LIMIT, "61m");
    try (InputStream in = open(isSplit)) {
      assertArrayEquals(zeros, in.readAllBytes());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void writersKeepToTheLimitOfTheirReaders(boolean isSplit) throws IOException {
    configuration.set(PREFIX + "history", "32m");
    write(TEXT);
    configuration.set(LIMIT, "200k");
    try (InputStream in = open(isSplit)) {
      assertThrows(HuffLimitException.class, in::read);
    }
    write(TEXT);
    assertReads(isSplit);
  }

  @Test
  void theLimitOutlastsAReset() throws IOException {
    write(TEXT);
    configuration.set(LIMIT, "32k");
    try (var in = codec.createInputStream(Files.newInputStream(file))) {
      in.resetState();
      assertEquals("1m", advice(in::read));
    }
  }

  @Test
  void theLimitMayPassTwoGibibytes() throws IOException {
    configuration.set(LIMIT, "4g");
    write(TEXT);
    assertReads(true);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "64", "31k", "2t", "much"})
  void aBadLimitStopsWritersAndReaders(String value) throws IOException {
    write(TEXT);
    configuration.set(LIMIT, value);
    InputStream source = InputStream.nullInputStream();
    for (Executable call :
        List.<Executable>of(
            () -> codec.createOutputStream(OutputStream.nullOutputStream()),
            () -> codec.createInputStream(source),
            () -> codec.createInputStream(source, null, 0, 1, READ_MODE.BYBLOCK))) {
      String message = assertThrows(IllegalArgumentException.class, call).getMessage();
      assertTrue(message.startsWith(LIMIT + " cannot be '" + value + "': "), message);
    }
  }

  @Test
  void aClashWithTheAlphabetNamesTheProperty() {
    configuration.set(PREFIX + "alphabet", "words");
    configuration.set(PREFIX + "history", "64k");
    Executable call = () -> codec.createOutputStream(OutputStream.nullOutputStream());
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.startsWith(PREFIX + "history cannot be '64k': "), message);
  }

  /** Returns the value that a refusal gives for the property. */
  private static String advice(Executable call) {
    HuffLimitException refusal = assertThrows(HuffLimitException.class, call);
    assertInstanceOf(MemoryLimitException.class, refusal.getCause());

    Matcher value = Pattern.compile(Pattern.quote(LIMIT) + "=(\\w+)").matcher(refusal.getMessage());
    assertTrue(value.find(), refusal.getMessage());
    return value.group(1);
  }

  private void assertReads(boolean isSplit) throws IOException {
    try (InputStream in = open(isSplit)) {
      assertArrayEquals(TEXT, in.readAllBytes());
    }
  }

  private byte[] write(byte[] data) throws IOException {
    try (OutputStream out = codec.createOutputStream(Files.newOutputStream(file))) {
      out.write(data);
      // A last block that stands alone would state no reach.
      out.flush();
    }
    return Files.readAllBytes(file);
  }

  private InputStream open(boolean isSplit) throws IOException {
    return isSplit
        ? openSplit(0, Files.size(file))
        : codec.createInputStream(Files.newInputStream(file));
  }

  private SplitCompressionInputStream openSplit(long start, long end) throws IOException {
    var source = FileSystem.get(file.toUri(), configuration).open(LocalHadoop.path(file));
    return codec.createInputStream(source, null, start, end, READ_MODE.BYBLOCK);
  }
}
