package io.huffcodec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffcodec.cli.console.StandardStreams;
import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Redirects to real files where, as on Windows, there is no /dev/stdin or /dev/stdout. */
class NamelessStreamsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(folder.resolve("a"), "text");
    Files.writeString(folder.resolve("other"), "more");
  }

  /** Runs {@code huff ARGUMENTS <input >>output}. */
  private Outcome huff(String arguments, String input, String output) throws IOException {
    String[] words =
        Arrays.stream(arguments.split(" "))
            .map(word -> word.startsWith("-") ? word : folder.resolve(word).toString())
            .toArray(String[]::new);
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    try (InputStream in = new FileInputStream(folder.resolve(input).toFile());
        OutputStream out = new FileOutputStream(folder.resolve(output).toFile(), true)) {
      StandardStreams streams =
          new StandardStreams(
              in,
              out,
              new PrintStream(err, true, UTF_8),
              folder.resolve("stdin"),
              folder.resolve("stdout"),
              "");
      return new Outcome(Main.run(streams, words).value, new byte[0], err.toString(UTF_8));
    }
  }

  @ParameterizedTest
  @CsvSource({"-c a, other, a", "-c other a, other, a", "-c, a, a", "-f -o a, a, other"})
  void anInputIsNotWrittenOver(String arguments, String input, String output) throws IOException {
    huff(arguments, input, output).assertFailed(1, "is also an input");
    assertEquals("text", Files.readString(folder.resolve("a")));
  }

  @ParameterizedTest
  @CsvSource({
    "-c a a, other, new, new, texttext",
    "-c, a, new, new, text",
    "-o new, a, other, new, text",
    "-f -o other, a, new, other, text"
  })
  void anyOtherFileIsWritten(
      String arguments, String input, String output, String made, String text) throws IOException {
    huff(arguments, input, output).assertQuietSuccess();
    assertEquals(text, Outcome.huff("-dc", folder.resolve(made)).assertQuietSuccess().text());
  }
}
