package io.huffcodec.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.huffcodec.testing.Samples;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What huffgrep, --any-format and --flush-after need a real process for. */
@EnabledOnOs(OS.LINUX)
class LogsIT {
  /** Makes the folder "few", for a PATH with the launcher's tools but neither grep nor zstd. */
  private static final String FEW_TOOLS =
      """
      mkdir few
      for tool in readlink locale find cksum wc; do ln -s "$(command -v $tool)" few; done
      """;

  @TempDir Path folder;

  private Outcome run(String script) throws Exception {
    return new Shell(folder).run(script);
  }

  @Test
  void huffgrepSearchesTheWorkingFolderWithPatternsFromAPipe() throws Exception {
    String script =
        """
        mkdir d; echo one | gzip >d/a.gz; echo two >./-; echo three >b
        huffgrep -r -f <(echo one) -f - <<<two
        """;
    assertEquals("./-:two\nd/a.gz:one\n", run(script).assertQuietSuccess().text());
  }

  @Test
  void grepGetsTheCallersLocale() throws Exception {
    Outcome outcome = run("echo é >a; export LC_ALL=C; grep -c '^..$' a; huffgrep -c '^..$' a");
    assertEquals("1\n1\n", outcome.assertQuietSuccess().text());
  }

  @Test
  void huffgrepEndsThoughItsPipeStaysOpen() throws Exception {
    String script = "mkfifo fifo; exec 3<>fifo; seq 100 >&3; huffgrep -m1 7 <fifo";
    assertEquals("7\n", run(script).assertQuietSuccess().text());
  }

  @Test
  void huffgrepEndsQuietlyOnAClosedPipe() throws Exception {
    Outcome outcome = run("seq 500000 >a; huffgrep . a a a | head -1");
    assertEquals("141 a:1\n", outcome.exitCode + " " + outcome.text() + outcome.err);
  }

  @Test
  void huffgrepDoesNotSearchItsOwnOutput() throws Exception {
    Outcome outcome = run("echo a >a; huffgrep -r a >out || echo $?; cat out");
    assertEquals("2\na:a\n", outcome.text());
    assertEquals("huffgrep: out: input file is also the output\n", outcome.err);
  }

  @Test
  void aMissingGrepOrJavaIsNamedAndIsNotTakenForNoMatch() throws Exception {
    Outcome outcome = run(FEW_TOOLS + "PATH=$PWD/few \"$PROJECT/bin/huffgrep\" a");
    assertEquals("huffgrep: grep is needed, and was not found on the PATH\n", outcome.err);
    assertEquals(2, outcome.exitCode);
    run("JAVA_HOME=$PWD huffgrep a").assertFailed(2, "Java 17 or later is needed");
  }

  @Test
  void aMissingZstdIsNamed() throws Exception {
    Shell.assumeInstalled("zstd");
    run(FEW_TOOLS
            + "echo a | zstd >a.zst; PATH=$PWD/few \"$PROJECT/bin/huff\" -t --any-format a.zst")
        .assertFailed(1, "the zstd program is needed");
  }

  @Test
  void theCommandsJarHasEachDecoder() throws Exception {
    List<String> tools = List.of("bzip2", "compress", "gzip", "lz4", "lzma", "snappy", "xz");
    for (String tool : tools) {
      Files.write(folder.resolve(tool), Tools.compress(tool, Samples.ascii("a line\n".repeat(99))));
    }
    assertEquals("99\n".repeat(7), run("huffgrep -hcx 'a line' *").assertQuietSuccess().text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"huffgrep", "huff --grep"})
  void onlyGrepSaysThatNothingMatched(String command) throws Exception {
    assertEquals(1, run(command + " a").exitCode);
    assertEquals(2, run("JAVA_OPTS=-Xmx1k " + command + " a").exitCode);
  }

  @Test
  void aGrepWithoutLabelsIsNamedAsTheCause() throws Exception {
    String script =
        """
        mkdir few; echo a >a
        printf '#!/bin/sh\\ncase $* in *--label*) exit 2;; esac; exit 1' >few/grep
        chmod +x few/grep
        PATH=$PWD/few:$PATH huffgrep a a
        """;
    Outcome outcome = run(script);
    assertEquals("huffgrep: the grep on the PATH lacks --label; install GNU grep\n", outcome.err);
    assertEquals(2, outcome.exitCode);
  }

  @Test
  void huffgrepPassesAShortFirstLineAtOnceAndEndsWithItsLauncher() throws Exception {
    // Its output ends only when the JVM does.
    String script =
        """
        mkfifo in out
        huffgrep --line-buffered a <in >out &
        exec 3>in 4<out
        echo a >&3
        head -1 <&4
        kill $!
        wait $! || echo $?
        cat <&4
        """;
    assertEquals("a\n143\n", run(script).assertSucceeded().text());
  }

  @Test
  void eachLineComesThroughWhileThePipeStaysOpen() throws Exception {
    String script =
        """
        coproc { huff -a --flush-after=0.1 | huffcat; }
        for line in a b; do
          echo $line >&"${COPROC[1]}"
          head -1 <&"${COPROC[0]}"
        done
        """;
    assertEquals("a\nb\n", run(script).assertSucceeded().text());
  }

  @Test
  void aFullDiskEndsTheRunThoughItsPipeStaysOpen() throws Exception {
    run("mkfifo fifo; exec 3<>fifo; echo line >&3; huff --flush-after=0.1 <fifo >/dev/full")
        .assertFailed(1, "(stdout): ");
  }

  @ParameterizedTest
  @CsvSource({"'', TERM, 143", "-a, INT, 130", "-a --flush-after=9999, TERM, 143"})
  void aSignalWritesWhatWasReadAndLeavesTheFileUnfinished(String options, String signal, int code)
      throws Exception {
    assumeTrue(new Shell(folder).obeys(signal), "the signal is ignored");
    Outcome outcome = run(signalAfterALine(options + " >log.huff", signal) + "huffcat log.huff");
    assertTrue(outcome.text().startsWith(code + "\nline\n"), outcome.err);
    assertTrue(outcome.err.contains("huff: log.huff: input ends before"), outcome.err);
  }

  @Test
  void aFullDiskIsReportedAfterASignalToo() throws Exception {
    Outcome outcome = run(signalAfterALine("-a >/dev/full", "TERM"));
    assertEquals("143\n", outcome.text());
    assertTrue(outcome.err.contains("huff: (stdout): "), outcome.err);
  }

  /** The padding is more than a pipe holds, so huff has taken the line by the time it is sent. */
  private static String signalAfterALine(String arguments, String signal) {
    return """
        set -m # Without job control, a background command ignores SIGINT.
        mkfifo fifo
        huff <fifo %s &
        exec 3>fifo
        { echo line; head -c 200000 /dev/zero; } >&3
        kill -%s $!
        wait $! || echo $?
        """
        .formatted(arguments, signal);
  }
}
