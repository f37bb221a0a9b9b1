package io.huffcodec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.jimfs.Configuration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** zstd's options for many files. */
class ManyFilesTest extends InMemoryDisk {
  ManyFilesTest() {
    super(Configuration.unix().toBuilder().setAttributeViews("posix").build());
  }

  private String filesIn(String folder) throws IOException {
    Path top = disk.getPath(folder);
    try (Stream<Path> all = Files.walk(top)) {
      return all.filter(Files::isRegularFile)
          .map(file -> top.relativize(file).toString())
          .sorted()
          .collect(Collectors.joining(" "));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--output-dir-flat, x.huff y.huff z.huff, y",
    "--output-dir-mirror, .b/y.huff a/deep/x.huff top/z.huff, new/out/.b/y"
  })
  void outputsGoToTheFolderBothWays(String option, String made, String restored)
      throws IOException {
    write("a/deep/x", ".b/y", "/top/z");
    huff(option + " new/out -r a ./.b/y /top/z").assertQuietSuccess();
    assertEquals(made, filesIn("new/out"));
    assertEquals("deep/x", filesIn("a"));
    huff("-dr new/out " + option + "=back").assertQuietSuccess();
    assertEquals(".b/y", Files.readString(disk.getPath("back", restored)));
  }

  @ParameterizedTest
  @CsvSource({
    "--output-dir-flat=out a/x b/x c, out/x.huff",
    "-f --output-dir-flat=out a/x b/x c, out/x.huff",
    "-f --output-dir-mirror=out a/x /a/x c, out/a/x.huff"
  })
  void aSecondInputForOneOutputFails(String arguments, String output) throws IOException {
    write("a/x", "b/x", "/a/x", "c");
    huff(arguments).assertFailed(1, output + " is already the output of a/x");
    assertEquals("a/xc", huff("-dc " + output + " out/c.huff").assertQuietSuccess().text());
  }

  @Test
  void forceReplacesAnOlderOutputAndRepeatsAnInput() throws IOException {
    write("a/x", "out/x.huff");
    huff("--output-dir-flat=out a/x").assertFailed(1, "already exists");
    huff("-f --output-dir-flat=out a/x ./a/x").assertQuietSuccess();
    assertEquals("a/x", huff("-dc out/x.huff").text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"../x", "a/../../x", "/work/../x"})
  void aPathThatClimbsIsNotMirrored(String input) throws IOException {
    write("/x", "a/y");
    huff("--output-dir-mirror=out " + input).assertFailed(1, "cannot be mirrored");
    assertEquals("work/a/y x", filesIn("/"));
  }

  @Test
  void aLinkDoesNotLeadAMirroredPathOutOfItsFolder() throws IOException {
    write("a/deep/x", "out/other", "/elsewhere/kept");
    Files.createSymbolicLink(disk.getPath("out/a"), disk.getPath("/elsewhere"));
    huff("-f --output-dir-mirror=out a/deep/x").assertFailed(1, "out/a: is a link that leads out");
    assertEquals("[kept]", Folders.names(disk.getPath("/elsewhere")).toString());
  }

  @Test
  void aMirroredFolderIsAsPrivateAsItsOriginal() throws IOException {
    write("a/x");
    Files.setPosixFilePermissions(disk.getPath("a"), PosixFilePermissions.fromString("r-x------"));
    huff("--output-dir-mirror=out a/x").assertQuietSuccess();
    assertEquals("rwx------", Folders.mode(disk.getPath("out/a")));
  }

  @ParameterizedTest
  @CsvSource({"x, x: is not a directory", "x/y, x: is not a directory", "'', No such file"})
  void aBadOutputFolderIsAnError(String folder, String reason) throws IOException {
    write("x");
    Outcome.huffOn(disk, "--output-dir-flat", folder, "x").assertFailed(1, reason);
    assertEquals("x", filesIn("/work"));
  }

  @Test
  void listsFollowTheArgumentsAndHoldOnlyNames() throws IOException {
    write("a", "two words", "-", "-d", "folder/b");
    Files.writeString(disk.getPath("one"), "two words\n\n-\nmissing\n-d\n");
    Files.writeString(disk.getPath("two"), "folder");
    Outcome outcome =
        huff("-cr --filelist one --filelist=two a").assertFailed(1, "missing: No such");
    assertEquals("atwo words--dfolder/b", Outcome.huffReading(outcome.out, "-d").text());
  }

  @Test
  void aListComesFromStandardInput(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "text");
    Outcome.huffReading((file + "\n").getBytes(UTF_8), "--filelist", "-").assertQuietSuccess();
    assertEquals("text", Outcome.huff("-dc", file + ".huff").text());
  }

  @Test
  void anEmptyListIsNoWork() throws IOException {
    Files.createFile(disk.getPath("list"));
    assertEquals("", huff("--filelist=list").assertQuietSuccess().text());
  }

  @ParameterizedTest
  @CsvSource({"missing, missing: No such file", "zeros, zeros: holds a zero byte", "., not a list"})
  void aBadListStopsAllWork(String list, String reason) throws IOException {
    write("a");
    Files.writeString(disk.getPath("zeros"), "a\0b\0");
    huff("a --filelist=" + list).assertFailed(1, reason);
    assertEquals("a zeros", filesIn("/work"));
  }

  @Test
  void compressedFilesAreExcludedByName() throws IOException {
    write("a.zst", "b.huff", "d.gz/c.tgz", "d.gz/e.GZ", "d.gz/gz");
    huff("-rf --exclude-compressed --output-dir-flat=out a.zst b.huff d.gz").assertQuietSuccess();
    assertEquals("e.GZ.huff gz.huff", filesIn("out"));
    assertEquals("d.gz/gz", huff("-dc --exclude-compressed out/gz.huff").text());
    huff("--exclude-compressed missing.gz").assertFailed(1, "No such file");
  }
}
