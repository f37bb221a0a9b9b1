package io.huffcodec.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the command on a file system in memory, with the names of Windows and no POSIX modes. */
class WindowsRulesTest {
  private final FileSystem windows = Jimfs.newFileSystem(Configuration.windows());

  @AfterEach
  void close() throws IOException {
    windows.close();
  }

  private Outcome huff(String arguments) {
    return Outcome.huffOn(windows, (Object[]) arguments.split(" "));
  }

  private Path write(String name, String text) throws IOException {
    Path file = windows.getPath(name).toAbsolutePath();
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private List<String> names(String folder) throws IOException {
    return Folders.names(windows.getPath(folder));
  }

  @Test
  void restoresAFolderInPlaceWithItsTimes() throws IOException {
    FileTime time = FileTime.fromMillis(1_000_000_000_000L);
    String text = "text" + "\0".repeat(100_000);
    Path file = Files.setLastModifiedTime(write("C:\\logs\\old\\a", text), time);
    huff("-r --rm C:\\logs").assertQuietSuccess();
    assertEquals(List.of("a.huff"), names("C:\\logs\\old"));
    huff("-d --rm C:/logs/old/a.huff").assertQuietSuccess();
    assertEquals(List.of("a"), names("C:\\logs\\old"));
    assertEquals(time, Files.getLastModifiedTime(file));
    assertEquals(text, Files.readString(file));
  }

  @ParameterizedTest
  @ValueSource(strings = {"nodir\\", "nodir/"})
  void aNameThatEndsInASeparatorIsNoFile(String output) throws IOException {
    write("a", "text");
    huff("a -o " + output).assertFailed(1, "is a directory");
    assertEquals(List.of("a"), names("."));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a?.txt", "-r a?.txt", "a -o a?.txt", "--table=a?.txt a"})
  void aReservedCharacterIsNamedAsTheFault(String arguments) throws IOException {
    write("a", "text");
    huff(arguments).assertFailed(1, "a?.txt: not a valid name: Illegal char <?>");
  }

  @Test
  void overwritesOnlyWithForce() throws IOException {
    write("a", "new");
    write("A.HUFF", "old");
    huff("a").assertFailed(1, "already exists");
    huff("-f a").assertQuietSuccess();
    assertEquals("new", huff("-dc a.huff").assertQuietSuccess().text());
    assertEquals(2, names(".").size());
  }

  @Test
  void namesThatDifferInCaseAreOneOutput() throws IOException {
    write("one\\x", "first");
    write("two\\X", "second");
    huff("-f --rm --output-dir-flat out one\\x two\\X").assertFailed(1, "already the output of");
    assertEquals("first", huff("-dc out\\x.huff").assertQuietSuccess().text());
    assertEquals(List.of("X"), names("two"));
  }

  @Test
  void mirrorsAPathWithoutItsDrive() throws IOException {
    write("C:\\logs\\a", "text");
    huff("--output-dir-mirror out C:\\logs\\a").assertQuietSuccess();
    huff("--output-dir-mirror out ..\\logs\\a").assertFailed(1, "cannot be mirrored");
    assertEquals(List.of("out"), names("."));
    assertEquals(List.of("a.huff"), names("out\\logs"));
  }

  @Test
  void aListMayEndItsLinesAsWindowsDoes() throws IOException {
    write("a", "one");
    write("b", "two");
    write("list", "a\r\n\r\nb\r\n");
    huff("--rm --filelist list").assertQuietSuccess();
    assertEquals(List.of("a.huff", "b.huff", "list"), names("."));
  }

  @Test
  void knowsItsInputInAnotherCase() throws IOException {
    Path file = write("a", "text");
    huff("-f a -o A").assertFailed(1, "is also an input");
    assertEquals("text", Files.readString(file));
  }
}
