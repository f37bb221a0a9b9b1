package io.huffcodec.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What huffgrep, --any-format and --flush-after need a real process for. */
@EnabledOnOs(OS.LINUX)
class LogsIT {
  /** Makes the folder "few", for a PATH with the launcher's tools but neither grep nor zstd. */
  private static final String FEW_TOOLS =
      """
      mkdir few
      for tool in readlink locale find ls cksum; do ln -s "$(command -v $tool)" few; done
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
    Shell.assumeInstalled("bzip2");
    Shell.assumeInstalled("xz");
    String script =
        "for tool in gzip bzip2 xz; do echo $tool | $tool >$tool; done; huffgrep -h z *";
    assertEquals("bzip2\ngzip\nxz\n", run(script).assertQuietSuccess().text());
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
  void aFullDiskEndsAnEndlessPipeWithOneLine() throws Exception {
    run("huff --flush-after=0 >/dev/full < <(while echo line; do sleep 0.1; done 2>/dev/null)")
        .assertFailed(1, "(stdout): ");
  }

  @Test
  void aSignalWritesWhatWasReadAndLeavesTheFileUnfinished() throws Exception {
    // The padding is more than a pipe holds, so huff has taken the line by the time it is sent.
    String script =
        """
        mkfifo fifo
        huff -a --flush-after=9999 <fifo >log.huff &
        exec 3>fifo
        { echo line; head -c 1500000 /dev/zero; } >&3
        kill $!
        wait $! || echo $?
        huffcat log.huff >out || head -1 out
        """;
    Outcome outcome = run(script);
    assertEquals("143\nline\n", outcome.text());
    assertTrue(outcome.err.startsWith("huff: log.huff: "), outcome.err);
  }
}
