package io.huffcodec.cli;

import static io.huffcodec.cli.Outcome.huff;
import static io.huffcodec.cli.Outcome.huffReading;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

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
  @ValueSource(strings = {"gzip", "bzip2", "xz", "zstd", "pzstd"})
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
    "xz, misnamed.gz, misnamed"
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
  @CsvSource({"gzip, gz", "bzip2, bz2", "xz, xz", "zstd, zst"})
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
  @ValueSource(strings = {"gzip", "bzip2", "xz", "zstd"})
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
  void twoSourcesOfOneOutputLoseNothing() throws Exception {
    write("a", Samples.ascii("newer"));
    write("a.gz", Tools.compress("gzip", LOG));
    huff(ANY, "-rf", "--rm", folder).assertFailed(1, "already the output of");
    assertEquals(List.of("a.gz", "a.huff"), Folders.names(folder));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a", "BZh9 is how bzip2 starts"})
  void plainDataStaysAsItIs(String text) throws IOException {
    byte[] plain = Samples.ascii(text);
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
