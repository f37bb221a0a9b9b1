package io.huffcodec.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffParameters;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What scripts that were written for gzip or zstd rely on. */
class GzipHabitsTest {
  private static final byte[] TEXT = Samples.ascii("go go gophers\n");

  @TempDir Path folder;
  private byte[] packed;

  @BeforeEach
  void pack() throws IOException {
    packed = Huff.compress(TEXT, HuffParameters.builder());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-z", "-n", "-d -z", "--compress --no-name --to-stdout --no-progress"})
  void compresses(String options) throws IOException {
    Outcome outcome = Outcome.huffReading(TEXT, (Object[]) options.split(" "));
    assertArrayEquals(TEXT, Huff.decompress(outcome.assertQuietSuccess().out));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--uncompress", "-zd", "-dzd", "-dcf"})
  void decompresses(String option) {
    assertArrayEquals(TEXT, Outcome.huffReading(packed, option).assertQuietSuccess().out);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 7, 100_000})
  void forcePassesOtherDataToStandardOutput(int length) throws IOException {
    byte[] plain = Arrays.copyOf(Samples.prose(100_000, 1), length);
    Path file = Files.write(folder.resolve("plain"), plain);
    assertArrayEquals(plain, Outcome.huff("-dcf", file).assertQuietSuccess().out);
    assertArrayEquals(plain, Outcome.huffReading(plain, "-df").assertQuietSuccess().out);
  }

  @Test
  void forceExcusesNothingElse() throws IOException {
    Path plain = Files.write(folder.resolve("plain.huff"), TEXT);
    Outcome.huff("-df", plain).assertFailed(1, "not in huff format");
    Outcome.huff("-tf", plain).assertFailed(1, "not in huff format");
    Outcome.huffReading(Arrays.copyOf(packed, 12), "-dcf").assertFailed(1, "(stdin)");
  }

  @Test
  void anotherSuffixNamesAndFindsFiles() throws IOException {
    Path file = Files.write(folder.resolve("a"), TEXT);
    Files.write(folder.resolve("b.huff"), packed);
    Outcome.huff("-r", "--rm", "-S", "_h", folder).assertQuietSuccess();
    assertEquals(List.of("a_h", "b.huff"), Folders.names(folder));
    Outcome.huff("-S_h", folder.resolve("a_h")).assertFailed(1, "already ends in _h");
    Outcome.huff("-dr", "--rm", "--suffix=_h", folder).assertQuietSuccess();
    assertEquals(List.of("a", "b"), Folders.names(folder));
    assertArrayEquals(TEXT, Files.readAllBytes(file));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-d", "-t", "-dcf"})
  void paddingIsSkippedWithAWarning(String option) {
    byte[] padded = Arrays.copyOf(packed, 10_240);
    Outcome outcome =
        Outcome.huffReading(padded, option)
            .assertFailed(0, "skipped " + (10_240 - packed.length) + " zero bytes of padding");
    assertArrayEquals(option.equals("-t") ? new byte[0] : TEXT, outcome.out);
    Outcome.huffReading(padded, option, "-q").assertQuietSuccess();
  }

  @ParameterizedTest
  @ValueSource(ints = {511, 513, (1 << 20) + 512})
  void otherZerosAreGarbage(int fileLength) {
    Outcome.huffReading(Arrays.copyOf(packed, fileLength), "-t").assertFailed(1, "garbage");
  }

  @Test
  void progressCanBeAskedForOffATerminal() {
    InputStream slow =
        new ByteArrayInputStream(TEXT) {
          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
            return super.read(target, offset, 1);
          }
        };
    String err = Outcome.huffReading(slow, "--progress").assertSucceeded().err;
    assertTrue(err.startsWith("\r(stdin) "), err);
  }
}
