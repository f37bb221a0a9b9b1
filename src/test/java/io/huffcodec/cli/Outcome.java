package io.huffcodec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.cli.console.StandardStreams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Arrays;

/** What one run of the command, or of a script, left on its standard streams. */
final class Outcome {
  final int exitCode;
  final byte[] out;
  final String err;

  Outcome(int exitCode, byte[] out, String err) {
    this.exitCode = exitCode;
    this.out = out;
    this.err = err;
  }

  /** Runs the command in this JVM. Paths stand for themselves. */
  static Outcome huff(Object... arguments) {
    return huffReading(new byte[0], arguments);
  }

  static Outcome huffReading(byte[] in, Object... arguments) {
    return huffReading(new ByteArrayInputStream(in), arguments);
  }

  static Outcome huffReading(InputStream in, Object... arguments) {
    return run(FileSystems.getDefault(), in, "", arguments);
  }

  static Outcome huffOn(FileSystem fileSystem, Object... arguments) {
    return run(fileSystem, InputStream.nullInputStream(), "", arguments);
  }

  /** Takes the digits of the file descriptors that are to count as terminals. */
  static Outcome huffWithTerminals(String terminals, Object... arguments) {
    return run(FileSystems.getDefault(), InputStream.nullInputStream(), terminals, arguments);
  }

  private static Outcome run(
      FileSystem fileSystem, InputStream in, String terminals, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Path none = fileSystem.getPath("no such file");
    StandardStreams streams =
        new StandardStreams(in, out, new PrintStream(err, true, UTF_8), none, none, terminals);
    String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    return new Outcome(Main.run(streams, words).value, out.toByteArray(), err.toString(UTF_8));
  }

  String text() {
    return new String(out, UTF_8);
  }

  Outcome assertSucceeded() {
    assertEquals(0, exitCode, err);
    return this;
  }

  Outcome assertQuietSuccess() {
    assertEquals("", err);
    return assertSucceeded();
  }

  /** Checks for the exit code and for exactly one line of error. */
  Outcome assertFailed(int expectedCode, String reason) {
    assertEquals(expectedCode, exitCode, err);
    assertEquals(1, err.lines().count(), err);
    assertTrue(err.startsWith("huff: ") && err.contains(reason), err);
    return this;
  }
}
