package io.huffcodec.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffParameters;
import io.huffcodec.HuffTable;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Testing, listing, limits, salvage and trained tables. */
class ReadingTest {
  private static final int BLOCK = 10_000;
  private static final byte[] NOISE = Samples.noise(3 * BLOCK, 3);

  @TempDir Path folder;

  /** Three stored blocks, of which the second has a wrong byte. */
  private static byte[] damaged() throws IOException {
    byte[] file = Huff.compress(NOISE, HuffParameters.builder().blockSize(BLOCK));
    file[file.length / 2] ^= 1;
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"-d", "-dc", "-t", "-l", "--inspect"})
  void namesOtherFormats(String option) throws IOException {
    Path gzip = folder.resolve("a.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(gzip))) {
      out.write(NOISE);
    }
    Path zip = folder.resolve("a.huff");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      out.putNextEntry(new ZipEntry("entry"));
    }
    Outcome.huff(option, gzip).assertFailed(1, "looks like gzip data");
    Outcome.huff(option, zip).assertFailed(1, "looks like zip data");
    Outcome.huffReading(Files.readAllBytes(gzip), option).assertFailed(1, "looks like gzip data");
    Outcome.huffReading(NOISE, option).assertFailed(1, "not in huff format\n");
    Outcome.huff(option).assertFailed(1, "ends before");
    assertEquals(List.of("a.gz", "a.huff"), Folders.names(folder));
  }

  @Test
  void listingDoesNotDecode() throws IOException {
    byte[] joined = Samples.concat(damaged(), Huff.compress(new byte[0]));
    Path file = Files.write(folder.resolve("a.huff"), joined);
    Outcome.huff("-t", file).assertFailed(1, "checksum");
    List<String> rows =
        Outcome.huffReading(joined, "-l", file, "-")
            .assertQuietSuccess()
            .text()
            .lines()
            .map(row -> row.trim().replaceAll(" +", " ").replaceAll("[0-9.]+% ", ""))
            .toList();
    assertEquals(
        List.of(
            "compressed uncompressed ratio members blocks name",
            joined.length + " 30000 2 3 " + file,
            joined.length + " 30000 2 3 (stdin)",
            2 * joined.length + " 60000 4 6 (total)"),
        rows);
    Outcome.huffReading(Arrays.copyOf(joined, BLOCK), "-l").assertFailed(1, "ends before");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-d", "-t", "--salvage", "--inspect"})
  void limitsHold(String option) throws IOException {
    byte[] file = Huff.compress(new byte[1 << 20]);
    Outcome.huffReading(file, option, "--output-limit=1M", "--memory-limit=1M").assertSucceeded();
    Outcome.huffReading(file, option, "--output-limit=1048575").assertFailed(1, "limit");
    Outcome.huffReading(file, option, "--memory-limit=64K").assertFailed(1, "limit");
  }

  @Test
  void salvageKeepsIntactBlocksAndItsInput() throws IOException {
    byte[] intact =
        Samples.concat(
            Arrays.copyOf(NOISE, BLOCK),
            new byte[BLOCK],
            Arrays.copyOfRange(NOISE, 2 * BLOCK, 3 * BLOCK));
    Path file = Files.write(folder.resolve("a.huff"), damaged());
    Outcome fromFile = Outcome.huff("-d", "--salvage", "--rm", file);
    Outcome fromPipe = Outcome.huffReading(damaged(), "-d", "--salvage");
    for (Outcome outcome : List.of(fromFile, fromPipe)) {
      assertEquals(1, outcome.exitCode);
      assertTrue(outcome.err.contains("10000 bytes lost at output byte 10000"), outcome.err);
    }
    assertArrayEquals(intact, Files.readAllBytes(folder.resolve("a")));
    assertArrayEquals(intact, fromPipe.out);
    assertArrayEquals(damaged(), Files.readAllBytes(file));
  }

  @Test
  void salvageOfASoundFileSucceedsAndStillKeepsIt() throws IOException {
    Path file = Files.write(folder.resolve("a.huff"), Huff.compress(NOISE));
    Outcome.huff("-dq", "--salvage", "--rm", file).assertQuietSuccess();
    assertEquals(List.of("a", "a.huff"), Folders.names(folder));
  }

  @Test
  void salvageOfNothingMakesNoFile() throws IOException {
    Path file = Files.write(folder.resolve("a.huff"), NOISE);
    assertEquals(1, Outcome.huff("-d", "--salvage", file).exitCode);
    assertEquals(List.of("a.huff"), Folders.names(folder));
  }

  @Test
  void trainsOnEverySample() throws IOException {
    byte[] prose = Samples.prose(50_000, 4);
    byte[] digits = Samples.ascii("0123456789".repeat(500));
    Path sample = Files.write(folder.resolve("sample"), prose);
    Path table = folder.resolve("table");
    Outcome.huffReading(digits, "--train", sample, "-", "-o", table)
        .assertFailed(0, "made a table; add --maxdict");
    HuffTable expected = HuffTable.train(List.of(prose, digits));

    byte[] message = Arrays.copyOf(prose, 200);
    byte[] packed = Outcome.huffReading(message, "--table", table).assertQuietSuccess().out;
    assertArrayEquals(Huff.compress(message, HuffParameters.builder().table(expected)), packed);
    assertArrayEquals(message, Outcome.huffReading(packed, "-d", "--table", table).out);
    assertArrayEquals(message, Outcome.huffReading(packed, "--salvage", "--table", table).out);
    Outcome.huffReading(packed, "--inspect", "--table", table).assertQuietSuccess();
    Outcome.huffReading(packed, "-d").assertFailed(1, expected.id());
    Outcome.huff("--table", table, "--alphabet=words").assertFailed(2, "cannot go with");
    Outcome.huff("--table", table, "-fo", table, sample).assertFailed(1, "is also an input");
    Outcome.huff("--table", sample).assertFailed(1, sample + ": not a huff table file");
  }

  @Test
  void trainingNeedsAllItsSamples() throws IOException {
    Path table = folder.resolve("table");
    Outcome.huff("--train", "-o", table).assertFailed(1, "no bytes");
    Outcome.huff("--train", "pom.xml", "absent", "-o", table).assertFailed(1, "absent: No such");
    assertEquals(List.of(), Folders.names(folder));
  }
}
