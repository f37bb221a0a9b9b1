package io.huffcodec.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.huffcodec.HuffCompressorInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the command on a pseudo-terminal, which util-linux's script provides. */
@DisabledOnOs(OS.WINDOWS)
class TerminalIT {
  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void needScript() throws Exception {
    shell = new Shell(folder);
    assumeTrue(shell.run("script --version").text().contains("util-linux"), "needs util-linux");
    Files.writeString(folder.resolve("a"), "plain text");
  }

  /** The screen comes back as standard output, and is meanwhile in the file "screen". */
  private Outcome onTerminal(String command) throws Exception {
    Files.writeString(folder.resolve("command"), command);
    return shell.run("script -qefc 'bash command' screen");
  }

  @ParameterizedTest
  @CsvSource({
    "huff, not written to a terminal",
    "huff <a, not written to a terminal",
    "huff -c a 2>&1, not written to a terminal",
    "huff -d >out, not read from a terminal"
  })
  void refusesCompressedData(String command, String reason) throws Exception {
    Outcome outcome = onTerminal(command);
    assertEquals(1, outcome.exitCode);
    assertTrue(outcome.text().matches("huff: [ -~]*" + reason + "[ -~]*\r\n"), outcome.text());
  }

  /** .ci/check-compatibility repeats this on a newer JDK, whose console is another. */
  @Test
  void theJarAloneTellsATerminalFromAFile() throws Exception {
    String jar = "\"$JAVA_HOME/bin/java\" -jar \"$PROJECT/target/huff-cli.jar\" -c a";
    String screen = onTerminal(jar).text();
    assertTrue(screen.contains("not written to a terminal"), screen);
    assertEquals("plain text", onTerminal(jar + " >out; huff -dc out").assertSucceeded().text());
  }

  @Test
  void forceWritesCompressedData() throws Exception {
    byte[] screen = onTerminal("huff -cf a").assertSucceeded().out;
    assertTrue(HuffCompressorInputStream.matches(screen, screen.length));
  }

  @Test
  void shortWorkShowsOnlyItsOutput() throws Exception {
    assertEquals("plain text", onTerminal("huff -c a | huff -d").assertSucceeded().text());
  }

  @Test
  void longWorkShowsProgressAndErasesIt() throws Exception {
    String feedUntilShown = "until grep -q B/s screen; do echo more; sleep 0.1; done";
    String screen = onTerminal(feedUntilShown + " | huff -o out").assertSucceeded().text();
    assertTrue(screen.matches("(\r\\(stdin\\) [ -~]*B/s *)+\r +\r"), screen);
  }

  @Test
  void progressFitsANarrowTerminalAndIsErasedOnAnInterrupt() throws Exception {
    assumeTrue(shell.obeys("INT"), "the signal is ignored");
    String script =
        """
        set -m # Without job control, a background command ignores SIGINT.
        stty cols 24
        mkfifo fifo
        huff fifo -o out &
        set +m
        exec 3>fifo
        until grep -q ' B' screen; do echo more >&3; sleep 0.1; done
        kill -INT $!
        wait $!
        """;
    Outcome outcome = onTerminal(script);
    assertEquals(130, outcome.exitCode);
    assertTrue(outcome.text().matches("(\rfifo [ -~]{1,16})+\r {8,23}\r"), outcome.text());
  }

  @Test
  void progressCanBeRefused() throws Exception {
    String slowly = "{ echo a; sleep 2; echo b; } | huff --no-progress -o out";
    assertEquals("", onTerminal(slowly).assertSucceeded().text());
  }
}
