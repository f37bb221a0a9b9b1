package io.huffcodec.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.jimfs.Configuration;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No output takes the place of a file that its run reads, even with {@code -f}. */
class ProtectedFilesTest extends InMemoryDisk {
  ProtectedFilesTest() {
    // With POSIX attributes, --rm would sync a folder, which Jimfs cannot open.
    super(Configuration.unix());
  }

  @ParameterizedTest
  @CsvSource({
    "-f x x.huff, x.huff, x.huff.huff",
    "-f --rm x ./x.huff, x.huff, x.huff.huff",
    "-f x soft, x.huff, soft.huff",
    "-f x here/x.huff, x.huff, x.huff.huff",
    "-f x --filelist=list, x.huff, x.huff.huff",
    "-f --output-dir-flat=. a/x x.huff, ./x.huff, x.huff.huff",
    "-f --output-dir-mirror=here x x.huff, here/x.huff, x.huff.huff"
  })
  void noOutputReplacesALaterInput(String arguments, String refused, String made)
      throws IOException {
    write("x", "a/x", "x.huff");
    Files.writeString(disk.getPath("list"), "x.huff");
    Files.createSymbolicLink(disk.getPath("soft"), disk.getPath("x.huff"));
    Files.createSymbolicLink(disk.getPath("here"), disk.getPath("/work"));
    huff(arguments).assertFailed(1, refused + ": is also an input");
    assertEquals("x", Files.readString(disk.getPath("x")));
    assertEquals("x.huff", huff("-dc " + made).assertQuietSuccess().text());
  }

  @ParameterizedTest
  @CsvSource({"d, d/z.huff, d/z", "d/z, d/z/z.huff, d/z/z"})
  void noOutputReplacesAFileThatIsFoundLaterInAFolder(String folder, String later, String made)
      throws IOException {
    write("first", "second", "d/sub/other", folder + "/other");
    huff("first -o packed").assertQuietSuccess();
    huff("packed -o d/sub/z.huff.huff").assertQuietSuccess();
    huff("second -o " + later).assertQuietSuccess();
    huff("-drf --rm --output-dir-flat=" + folder + " d")
        .assertFailed(1, later + ": is also an input");
    assertEquals("second", Files.readString(disk.getPath(made)));
    assertTrue(Files.exists(disk.getPath("d/sub/z.huff.huff")));
  }

  @Test
  void anInputThatIsDoneMayBeReplaced() throws IOException {
    write("x", "x.huff");
    huff("-f x.huff x").assertQuietSuccess();
    assertEquals("x.huffx", huff("-dc x.huff.huff x.huff").assertQuietSuccess().text());
  }

  @Test
  void anInputThatFailedIsNotReplaced() throws IOException {
    write("x", "x.huff");
    huff("x -o x.huff.huff").assertQuietSuccess();
    Outcome outcome = huff("-df x.huff x.huff.huff");
    assertTrue(outcome.err.contains("x.huff: is also an input"), outcome.err);
    assertEquals("x.huff", Files.readString(disk.getPath("x.huff")));
  }

  @Test
  void anOutputThatIsReadAgainDoesNotPassForTheInputThatHadItsName() throws IOException {
    write("x", "other");
    huff("other -o x.huff").assertQuietSuccess();
    huff("-f --rm x.huff").assertQuietSuccess();
    huff("--rm x").assertQuietSuccess();
    huff("-df --rm x.huff x.huff.huff x.huff").assertFailed(1, "x is already the output of");
    assertEquals("x", Files.readString(disk.getPath("x")));
    assertEquals("other", huff("-dc x.huff").text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-D", "--patch-from", "--filelist"})
  void noOutputReplacesAFileThatAnOptionReads(String option) throws IOException {
    write("x", "y");
    Files.writeString(disk.getPath("x.huff"), "y");
    huff("-f x " + option + " x.huff").assertFailed(1, "x.huff: is also an input");
    assertEquals("y", Files.readString(disk.getPath("x.huff")));
  }
}
