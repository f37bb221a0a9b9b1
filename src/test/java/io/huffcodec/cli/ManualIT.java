package io.huffcodec.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class ManualIT {
  private static final Path DOCS = Shell.PROJECT.resolve("docs");

  private static List<String> found(String regex, Path file) throws IOException {
    return Pattern.compile(regex)
        .matcher(Files.readString(file))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  /** Runs a page's commands, and checks that each output shown was printed, in that order. */
  private static void runExamples(String page, Shell shell) throws Exception {
    List<String> scripts = found("(?s)```sh\n(.*?)```", DOCS.resolve(page));
    assertFalse(scripts.isEmpty());
    String printed = shell.run(String.join("", scripts)).assertSucceeded().text();
    int next = 0;
    for (String shown : found("(?s)```text\n(.*?)```", DOCS.resolve(page))) {
      int start = printed.indexOf(shown, next);
      assertTrue(start >= 0, shown + "is not in\n" + printed);
      next = start + shown.length();
    }
  }

  /** Where Graphviz puts things depends on its version and its fonts; what it writes does not. */
  private static List<String> texts(Path picture) throws IOException {
    return found(">([^<]*)</text>", picture).stream().sorted().toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"command-line.md", "tars.md"})
  void theExamplesWithTarRun(String page, @TempDir Path folder) throws Exception {
    Shell shell = new Shell(folder);
    assumeTrue(shell.run("tar --version").text().contains("GNU"), "GNU tar is not installed");
    runExamples(page, shell);
  }

  @ParameterizedTest
  @ValueSource(strings = {"archive.md", "dictionaries.md", "logs.md"})
  void theExamplesOfThePageRun(String page, @TempDir Path folder) throws Exception {
    runExamples(page, new Shell(folder));
  }

  @Test
  void theExamplesOfCodesRunAndDrawTheTreeShown(@TempDir Path folder) throws Exception {
    Shell.assumeInstalled("dot");
    runExamples("codes.md", new Shell(folder));
    assertEquals(texts(DOCS.resolve("gophers.svg")), texts(folder.resolve("gophers.svg")));
  }

  @Test
  void theZerosThatTarAddsDrawAWarning(@TempDir Path folder) throws Exception {
    Files.write(folder.resolve("padded"), Arrays.copyOf(Outcome.huff().out, 512));
    Outcome outcome =
        new Shell(folder)
            .run("huff -l padded; cat padded | huff -l; huff --inspect padded")
            .assertSucceeded();
    // An empty input takes 14 bytes.
    assertEquals(3, outcome.err.lines().filter(line -> line.contains("skipped 498 zero")).count());
  }
}
