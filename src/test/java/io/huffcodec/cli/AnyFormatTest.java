package io.huffcodec.cli;

import static io.huffcodec.cli.Outcome.huff;
import static io.huffcodec.cli.Outcome.huffReading;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffcodec.HuffParameters;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class AnyFormatTest {
  private static final String ANY = "--any-format";
  private static final byte[] LOG = Samples.log(200_000, 1);

  @TempDir Path folder;

  private Path write(String name, byte[] data) throws IOException {
    return Files.write(folder.resolve(name), data);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "bzip2", "xz", "zstd", "pzstd", "lz4"})
  void decodesJoinedMembers(String tool) throws Exception {
    byte[] member = Tools.compress(tool, LOG);
    byte[] joined = Samples.concat(Tools.compress(tool, new byte[0]), member, member);
    assertArrayEquals(
        Samples.concat(LOG, LOG), huffReading(joined, "-d", ANY).assertQuietSuccess().out);
    assertEquals("", huffReading(joined, "-t", ANY).assertQuietSuccess().text());
  }

  @ParameterizedTest
  @CsvSource({
    "gzip, app.log.3.gz, app.log.3",
    "gzip, x.tgz, x.tar",
    "bzip2, a.bz2, a",
    "bzip2, x.tbz2, x.tar",
    "xz, a.xz, a",
    "xz, x.txz, x.tar",
    "zstd, a.zst, a",
    "zstd, x.tzst, x.tar",
    "lzma, a.lzma, a",
    "lz4, x.tlz4, x.tar",
    "compress, a.Z, a",
    "snappy, a.sz, a",
    "zlib, a.zz, a"
  })
  void convertsAndRestoresUnderTheContentsName(String tool, String name, String content)
      throws Exception {
    Path source = write(name, Tools.compress(tool, LOG));
    FileTime time = FileTime.fromMillis(1_000_000_000_000L);
    Files.setLastModifiedTime(source, time);
    Files.setPosixFilePermissions(source, PosixFilePermissions.fromString("rw-r-----"));

    huff("-dr", ANY, folder).assertQuietSuccess();
    assertArrayEquals(LOG, Files.readAllBytes(folder.resolve(content)));
    Files.delete(folder.resolve(content));

    huff("-2", ANY, "--rm", "-r", folder).assertQuietSuccess();
    assertEquals(List.of(content + ".huff"), Folders.names(folder));
    Path made = folder.resolve(content + ".huff");
    assertEquals(time, Files.getLastModifiedTime(made));
    assertEquals("rw-r-----", Folders.mode(made));
    assertArrayEquals(LOG, Huff.decompress(Files.readAllBytes(made)));
  }

  @ParameterizedTest
  @CsvSource({
    "gzip, gz",
    "bzip2, bz2",
    "xz, xz",
    "zstd, zst",
    "lzma, lzma",
    "lz4, lz4",
    "zlib, zz"
  })
  void aDamagedSourceIsReportedAndKept(String tool, String suffix) throws Exception {
    byte[] whole = Tools.compress(tool, LOG);
    for (byte[] damaged :
        List.of(
            new byte[0],
            Arrays.copyOf(whole, 2),
            Arrays.copyOf(whole, 11),
            Arrays.copyOf(whole, whole.length / 2),
            Arrays.copyOf(whole, whole.length - 1),
            flip(whole, 0),
            flip(whole, whole.length / 2),
            Samples.concat(whole, Samples.ascii("more")),
            Samples.concat(whole, Arrays.copyOf(whole, 1)))) {
      Path source = write("a." + suffix, damaged);
      huff(ANY, "--rm", source).assertFailed(1, source + ": ");
      huff(ANY, "-d", "--rm", source).assertFailed(1, source + ": ");
      assertEquals(List.of("a." + suffix), Folders.names(folder));
    }
  }

  private static byte[] flip(byte[] data, int index) {
    byte[] copy = data.clone();
    copy[index] ^= 0x10;
    return copy;
  }

  @Test
  void aCutGzipFileGivesWhatGzipGives() throws Exception {
    byte[] whole = Tools.compress("gzip", LOG);
    Path cut = write("cut.gz", Arrays.copyOf(whole, whole.length / 2));
    assertArrayEquals(
        new Shell(folder).run("gzip -dc cut.gz").out,
        huff("-dc", ANY, cut).assertFailed(1, "cut short").out);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"gzip", "bzip2", "xz", "zstd", "lzma", "lz4", "compress", "snappy", "zlib"})
  void theLimitsApply(String tool) throws Exception {
    byte[] packed = Tools.compress(tool, LOG);
    for (String mode : List.of("-z", "-d")) {
      huffReading(packed, mode, ANY, "--output-limit=" + LOG.length).assertQuietSuccess();
      huffReading(packed, mode, ANY, "--output-limit=" + (LOG.length - 1))
          .assertFailed(1, "would pass the limit");
      huffReading(packed, mode, ANY, "--memory-limit=32K").assertFailed(1, "memory");
    }
  }

  @Test
  void aFileIsConvertedOnlyWhereItsSuffixAndContentAgree() throws Exception {
    byte[] gzip = Tools.compress("gzip", LOG);
    write("pic.svgz", gzip);
    write("wrong.xz", gzip);
    huff(ANY, "--rm", "-r", folder).assertFailed(1, "wrong.xz: not in xz format");
    assertEquals(List.of("pic.svgz.huff", "wrong.xz"), Folders.names(folder));

    huff(ANY, "-dr", "--rm", folder).assertQuietSuccess();
    assertArrayEquals(gzip, Files.readAllBytes(folder.resolve("pic.svgz")));
    assertArrayEquals(LOG, Files.readAllBytes(folder.resolve("wrong")));
  }

  @Test
  void eachLayerThatASuffixNamesComesOff() throws Exception {
    byte[] layered = Huff.compress(Tools.compress("xz", Tools.compress("gzip", LOG)));
    Path file = write("x.tgz.xz.huff", layered);
    assertArrayEquals(Arrays.copyOfRange(LOG, 5, 9), huff(ANY, "-d", "--range=5:4", file).out);
    huff(ANY, "-d", file).assertQuietSuccess();
    assertArrayEquals(LOG, Files.readAllBytes(folder.resolve("x.tar")));
    huff(ANY, "-1", file).assertQuietSuccess();
    assertArrayEquals(Huff.compress(LOG), Files.readAllBytes(folder.resolve("x.tar.huff")));

    write("x.tgz.xz.huff", Arrays.copyOf(layered, layered.length - 1));
    huff(ANY, "-t", file).assertFailed(1, "ends before its end record");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--rm", "-f"})
  void aHuffFileIsWrittenAgainUnderItsOwnName(String consent) throws Exception {
    byte[] fast = Huff.compress(LOG);
    Path file = write("a.huff", fast);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    huff(ANY, "-3", file).assertFailed(1, "use --rm or -f");
    huff(ANY, "-3", consent, "-D", file, file).assertFailed(1, "is also an input");
    huff(ANY, "-3", consent, "--output-limit=9", file).assertFailed(1, "limit");
    assertArrayEquals(fast, Files.readAllBytes(file));

    huff(ANY, "-3", consent, file).assertQuietSuccess();
    assertArrayEquals(
        Huff.compress(LOG, HuffParameters.builder().effort(3)), Files.readAllBytes(file));
    assertEquals("rw-r-----", Folders.mode(file));

    byte[] cut = Arrays.copyOf(fast, fast.length - 1);
    huff(ANY, "-3", consent, write("a.huff", cut)).assertFailed(1, "ends before");
    assertArrayEquals(cut, Files.readAllBytes(file));
    assertEquals(List.of("a.huff"), Folders.names(folder));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 65535})
  void anyMemberOfAGzipFileMayHaveAFreeFormExtraField(int length) throws Exception {
    byte[] plain = Tools.compress("gzip", LOG);
    byte[] header = Arrays.copyOf(plain, 12);
    header[3] |= 4;
    header[10] = (byte) length;
    header[11] = (byte) (length >> 8);
    byte[] member =
        Samples.concat(
            header, Samples.noise(length, 1), Arrays.copyOfRange(plain, 10, plain.length));
    Path file = write("a.gz", Samples.concat(member, plain, member));
    assertArrayEquals(
        new Shell(folder).run("gzip -dc a.gz").assertQuietSuccess().out,
        huff("-dc", ANY, file).assertQuietSuccess().out);
    huffReading(Arrays.copyOf(member, 11 + length), "-t", ANY).assertFailed(1, "cut short");
  }

  @Test
  void twoSourcesOfOneOutputLoseNothing() throws Exception {
    write("a", Samples.ascii("newer"));
    write("a.gz", Tools.compress("gzip", LOG));
    huff(ANY, "-rf", "--rm", folder).assertFailed(1, "already the output of");
    assertEquals(List.of("a.gz", "a.huff"), Folders.names(folder));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "a", "BZh9 is how bzip2 starts", "x^2 + y^2 = größer", "070701 hot\n"})
  void plainDataStaysAsItIs(String text) throws IOException {
    byte[] plain = text.getBytes(UTF_8);
    assertArrayEquals(plain, Huff.decompress(huffReading(plain, ANY).assertQuietSuccess().out));
    assertArrayEquals(plain, huffReading(plain, "-dcf", ANY).assertQuietSuccess().out);
  }

  @Test
  void withoutTheOptionGzipDataIsKeptWholeAndTheOptionIsNamed() throws Exception {
    byte[] packed = Tools.compress("gzip", LOG);
    assertArrayEquals(packed, huffReading(packed, "-dcf").assertQuietSuccess().out);
    assertArrayEquals(packed, Huff.decompress(huffReading(packed).assertFailed(0, ANY).out));
    huffReading(packed, "-q").assertQuietSuccess();
    huffReading(packed, "-d").assertFailed(1, ANY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-l", "--salvage", "--inspect", "--explain", "--flush-after=1"})
  void isRefusedWhereItWouldHaveNoEffect(String option) {
    huff(ANY, option).assertFailed(2, ANY);
  }
}
