package io.huffcodec.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An entry is written here as "NAME=CONTENT", or for a hard link as "NAME>TARGET". */
class TarEntriesTest {
  @TempDir Path folder;

  private static byte[] tar(String... entries) throws IOException {
    return tar(TarArchiveOutputStream.LONGFILE_GNU, entries);
  }

  private static byte[] tar(int longNames, String... entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes, ISO_8859_1.name())) {
      tar.setLongFileMode(longNames);
      for (String entry : entries) {
        String[] parts = entry.split("[=>]", 2);
        boolean isLink = entry.charAt(parts[0].length()) == '>';
        TarArchiveEntry header =
            new TarArchiveEntry(parts[0], isLink ? TarConstants.LF_LINK : TarConstants.LF_NORMAL);
        header.setModTime(0);
        header.setLinkName(isLink ? parts[1] : "");
        header.setSize(isLink ? 0 : parts[1].length());
        tar.putArchiveEntry(header);
        tar.write(parts[1].getBytes(ISO_8859_1), 0, (int) header.getSize());
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  private static List<String> entriesOf(Outcome outcome) throws IOException {
    List<String> entries = new ArrayList<>();
    try (var tar = new TarArchiveInputStream(new ByteArrayInputStream(outcome.out))) {
      for (TarArchiveEntry entry; (entry = tar.getNextEntry()) != null; ) {
        String content = new String(tar.readAllBytes(), ISO_8859_1);
        entries.add(entry.getName() + (entry.isLink() ? ">" + entry.getLinkName() : "=" + content));
      }
    }
    return entries;
  }

  private static String noise(int length, int seed) {
    return new String(Samples.noise(length, seed), ISO_8859_1);
  }

  /** Runs the command on a file and on a pipe, which must agree. */
  private Outcome huff(byte[] file, String options) throws IOException {
    Path path = Files.write(folder.resolve("a.tar.huff"), file);
    List<Object> arguments = new ArrayList<>(List.of(options.split(" ")));
    Outcome piped = Outcome.huffReading(file, arguments.toArray());
    arguments.add(path);
    Outcome named = Outcome.huff(arguments.toArray());
    assertArrayEquals(named.out, piped.out);
    assertEquals(named.exitCode, piped.exitCode);
    assertEquals(List.of("a.tar.huff"), Folders.names(folder));
    return named;
  }

  /** Compresses each 512 bytes to a block, and damages the one that starts at {@code offset}. */
  private static byte[] damaged(byte[] tar, int offset) throws IOException {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    int blockEnd = 0;
    try (OutputStream huff = new HuffCompressorOutputStream(sink)) {
      for (int at = 0; at < tar.length; at += 512) {
        huff.write(tar, at, 512);
        huff.flush();
        blockEnd = at == offset ? sink.size() : blockEnd;
      }
    }
    byte[] file = sink.toByteArray();
    file[blockEnd - 1] ^= 1;
    return file;
  }

  @ParameterizedTest
  @CsvSource({"1, false", "3, false", "4, true"})
  void readsOnIntoAnAppendedTar(int effort, boolean archive) throws IOException {
    HuffParameters.Builder settings = HuffParameters.builder().effort(effort).archive(archive);
    byte[] file =
        Samples.concat(
            Huff.compress(tar("a=1", "b=2"), settings), Huff.compress(tar("c=3"), settings));
    assertEquals("a\nb\nc\n", huff(file, "--entries").assertQuietSuccess().text());
    assertEquals(
        List.of("a=1", "c=3"),
        entriesOf(huff(file, "-d --entry=c --entry a").assertQuietSuccess()));
  }

  @ParameterizedTest
  @CsvSource({"d, ./d/a d/e/b", "./d/e/, d/e/b", "/d//a, ./d/a", "., ./d/a d/e/b dd"})
  void aPathTakesItsEntryAndAllBelowIt(String path, String names) throws IOException {
    byte[] file = Huff.compress(tar("./d/a=", "d/e/b=", "dd="));
    assertEquals(
        List.of(names.split(" ")), huff(file, "--entries --entry=" + path).text().lines().toList());
  }

  @Test
  void readsFormatVersion1() throws IOException {
    byte[] file = new SpecFile(1).member().stored(tar("a=1", "b>a")).end().toBytes();
    assertEquals("a\nb\n", huff(file, "--entries").assertQuietSuccess().text());
    assertEquals(List.of("b=1"), entriesOf(huff(file, "-d --entry=b").assertQuietSuccess()));
  }

  @Test
  void aHeaderWithAnyFieldsGivesEntriesOrAClearError() throws IOException {
    byte[] sound = tar(TarArchiveOutputStream.LONGFILE_POSIX, "n".repeat(120) + "=1", "a=2", "b>a");
    byte[] telling = "0179 =\n-xgLKS125\0\200\377".getBytes(ISO_8859_1);
    int[] offsets = {
      100, 124, 125, 133, 134, 136, 156, 156, 156, 257, 386, 482, 483, 512, 514, 515
    };
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      byte[] tar = sound.clone();
      int start = 1024 * random.nextInt(4);
      for (int change = 0; change < 3; change++) {
        tar[start + offsets[random.nextInt(offsets.length)]] =
            telling[random.nextInt(telling.length)];
      }
      Arrays.fill(tar, start + 148, start + 156, (byte) ' ');
      long sum = TarUtils.computeCheckSum(Arrays.copyOfRange(tar, start, start + 512));
      TarUtils.formatCheckSumOctalBytes(sum, tar, start + 148, 8);
      for (String options : List.of("--entries -v", "--salvage --entry=b")) {
        Outcome outcome = Outcome.huffReading(Huff.compress(tar), (Object[]) options.split(" "));
        assertEquals(outcome.err.isEmpty() ? 0 : 1, outcome.exitCode, outcome.err);
        assertFalse(outcome.err.matches("(?s).*(internal error|Exception).*"), outcome.err);
      }
    }
  }

  @Test
  void takingAllGivesTheSameBytes() throws IOException {
    byte[] tar = tar("long".repeat(40) + "=1", "b=" + noise(512, 1), "c>b");
    assertArrayEquals(tar, huff(Huff.compress(tar), "-d --entry=.").assertQuietSuccess().out);
  }

  @Test
  void aPathThatMatchesNothingFailsAfterTheOthersAreGiven() throws IOException {
    Outcome outcome = huff(Huff.compress(tar("a=1")), "-d --entry=a --entry=b");
    assertEquals(List.of("a=1"), entriesOf(outcome.assertFailed(1, "not found in the tar: b")));
  }

  @ParameterizedTest
  @CsvSource({
    "a=1 d/b>a d/c>a, d/b=1 d/c>d/b",
    "a=1 d/b>a a=2 d/c>a, d/b=1 d/c=2",
    "a=1 d/b>a d/b=2 d/c>a, d/b=1 d/b=2 d/c=1",
    "a=1 b>a d/c>b, d/c=1",
    "d/a=1 b>d/a d/c>b, d/a=1 d/c>d/a",
    "d/b>elsewhere, d/b>elsewhere"
  })
  void aHardLinkKeepsTheContentThatItsTargetHadThen(String entries, String taken)
      throws IOException {
    Outcome outcome = huff(Huff.compress(tar(entries.split(" "))), "-d --entry=d");
    assertEquals(List.of(taken.split(" ")), entriesOf(outcome.assertQuietSuccess()));
  }

  @Test
  void namesAreEscaped() throws IOException {
    byte[] file = Huff.compress(tar("a\nb\033[2J\\=", "\377\233="));
    assertEquals("a\\nb\\x1b[2J\\\\\n\\xff\\x9b\n", huff(file, "--entries").text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--entries", "-d --entry=.", "--entries --salvage"})
  void otherDataIsNoTar(String options) throws IOException {
    for (int length : new int[] {0, 100, 5000}) {
      Outcome outcome = huff(Huff.compress(Samples.prose(length, 1)), options);
      assertEquals("", outcome.assertFailed(1, "is not a tar").text());
    }
  }

  @Test
  void anEmptyTarHasNoEntries() throws IOException {
    assertEquals("", huff(Huff.compress(tar()), "--entries").assertQuietSuccess().text());
  }

  @Test
  void aTarThatWasBadBeforeItWasCompressedFailsUnlessItIsSalvaged() throws IOException {
    byte[] tar = tar("a=1", "b=2", "c=3");
    tar[1024] ^= 1;
    byte[] file = Huff.compress(tar);
    assertEquals("a\n", huff(file, "--entries").assertFailed(1, "header at byte 1024").text());
    Outcome salvaged = huff(file, "--salvage --entry=.");
    assertEquals(List.of("a=1", "c=3"), entriesOf(salvaged));
    assertEquals(1, salvaged.exitCode);
  }

  @Test
  void aCutTarGivesNoPartOfItsLastEntry() throws IOException {
    byte[] file = Huff.compress(Arrays.copyOf(tar("a=1", "b=" + noise(2000, 1)), 2048));
    assertEquals(List.of("a=1"), entriesOf(huff(file, "-d --entry=.").assertFailed(1, "lost b")));
    Outcome.huffReading(file, "--entries").assertFailed(1, "ends inside an entry");
  }

  @Test
  void salvageNamesALostEntryAndItsLinks() throws IOException {
    byte[] file = damaged(tar("a=1", "b=" + noise(1500, 1), "c>b", "d=4"), 2048);
    Outcome listed = huff(file, "--entries --salvage");
    assertEquals("a\nd\n", listed.text());
    Outcome taken = huff(file, "-d --salvage --entry=.");
    assertEquals(List.of("a=1", "d=4"), entriesOf(taken));
    for (Outcome outcome : List.of(listed, taken)) {
      assertEquals(1, outcome.exitCode);
      assertTrue(outcome.err.contains("lost b\n") && outcome.err.contains("lost c\n"), outcome.err);
      assertFalse(outcome.err.contains("names"), outcome.err);
    }
  }

  @Test
  void salvageSaysWhereNamesWereLost() throws IOException {
    Outcome outcome = huff(damaged(tar("a=1", "b=2", "c>b", "d=4"), 1024), "--salvage --entry=.");
    assertEquals(List.of("a=1", "d=4"), entriesOf(outcome));
    assertTrue(outcome.err.contains("byte 1024, so names may be lost"), outcome.err);
    assertTrue(outcome.err.contains("lost c\n"), outcome.err);
  }

  @ParameterizedTest
  @ValueSource(ints = {TarArchiveOutputStream.LONGFILE_GNU, TarArchiveOutputStream.LONGFILE_POSIX})
  void aLostBlockTakesExactlyTheEntryThatItIsPartOf(int longNames) throws IOException {
    List<String> entries = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      entries.add(("name" + i).repeat(30) + "=" + noise(700, i));
    }
    byte[] tar = tar(longNames, entries.toArray(String[]::new));
    int entryBytes = 5 * 512; // Two blocks for the name, a header, and two of content.
    for (int offset = 0; offset < 3 * entryBytes; offset += 512) {
      List<String> whole = new ArrayList<>(entries);
      whole.remove(offset / entryBytes);
      Outcome outcome = huff(damaged(tar, offset), "--salvage --entry=.");
      assertEquals(whole, entriesOf(outcome), outcome.err);
      assertEquals(1, outcome.exitCode);
    }
  }

  @Test
  void salvageFindsHeadersAtAnyOffsetAfterALossOfUnknownLength() throws IOException {
    byte[] first =
        Huff.compress(tar("a=1", "b=" + noise(9000, 1)), HuffParameters.builder().blockSize(1001));
    byte[] file =
        Samples.concat(
            Arrays.copyOf(first, 5000), Huff.compress(tar("c=" + noise(9000, 2), "d=4")));
    Outcome outcome = huff(file, "--salvage --entry=.");
    assertEquals(List.of("a=1", "c=" + noise(9000, 2), "d=4"), entriesOf(outcome));
    assertTrue(outcome.err.contains("lost b\n"), outcome.err);
    assertTrue(outcome.err.contains("lost with their names"), outcome.err);
  }

  @Test
  void inAFileOnlyTheHeadersAndTheChosenContentAreRead() throws IOException {
    // The damaged block holds the end of a's content, and its padding.
    Path file = Files.write(folder.resolve("f"), damaged(tar("a=" + noise(900, 1), "b=2"), 1024));
    assertEquals("a\nb\n", Outcome.huff("--entries", file).assertQuietSuccess().text());
    assertEquals(
        List.of("b=2"), entriesOf(Outcome.huff("-d", "--entry=b", file).assertSucceeded()));
    assertEquals(1, Outcome.huff("-d", "--entry=a", file).exitCode);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--entry=a",
        "-t --entry=a",
        "-d --entry=a --rm",
        "-d --entry=a --range=0",
        "-d --entry=a x y",
        "-d --entry ",
        "--entries -l",
        "--entries -o x"
      })
  void refusesOptionsThatMakeNoSense(String options) {
    Outcome.huff((Object[]) options.split(" ", -1)).assertFailed(2, "--entr");
  }
}
