package io.huffcodec.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class ManualIT {
  private static String fenced(String language) throws IOException {
    String manual = Files.readString(Shell.PROJECT.resolve("docs/command-line.md"));
    Matcher blocks = Pattern.compile("(?s)```" + language + "\n(.*?)```").matcher(manual);
    String joined = String.join("", blocks.results().map(block -> block.group(1)).toList());
    assertFalse(joined.isEmpty());
    return joined;
  }

  @Test
  void theExamplesRunAndDrawTheTreeShown(@TempDir Path folder) throws Exception {
    Shell shell = new Shell(folder);
    assumeTrue(shell.run("tar --version").text().contains("GNU"), "GNU tar is not installed");
    String printed = shell.run(fenced("sh")).assertSucceeded().text();
    assertTrue(printed.endsWith(fenced("text")), printed);
  }
}
