package io.huffcodec.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.huffcodec.HuffParameters;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.TabularText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process shows: pipes, devices, signals and the locale. */
@DisabledOnOs(OS.WINDOWS)
class ProcessIT {
  private static final byte[] DATA = Samples.mixed(3_000_000, 6);

  /** Starts compressing from a FIFO that stays open on descriptor 3, and awaits its output. */
  private static final String START_SLOW_JOB =
      """
      set -m # Without job control, a background command ignores SIGINT.
      mkfifo fifo
      mkdir out
      huff -T1 fifo -o out/data.huff &
      exec 3>fifo
      cat data >&3
      test -n "$(ls -A out)"
      """;

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void writeData() throws IOException {
    shell = new Shell(folder);
    Files.write(folder.resolve("data"), DATA);
  }

  @Test
  void filtersAPipe() throws Exception {
    assertArrayEquals(DATA, shell.run("cat data | huff | huff -d").assertQuietSuccess().out);
  }

  /** Python makes the socket. The last case shares a position in the file with the shell. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{ printf a; $run; printf z; } | cat",
        "printf a >out; $run >>out; printf z >>out; cat out",
        "printf a; python3 -c \"$over_socket\" $run; printf z",
        "ln -s /dev/stdout link; printf a; huff -d data.huff -o link; printf z"
      })
  void nothingThatTheJvmPrintsReachesTheData(String command) throws Exception {
    Shell.assumeInstalled("python3");
    Files.write(folder.resolve("data.huff"), Huff.compress(DATA));
    String script =
        """
        export JAVA_OPTS='-verbose:gc -XX:+PrintCommandLineFlags --show-version'
        run='huff -dc data.huff'
        over_socket='
        import shutil, socket, subprocess, sys
        ours, theirs = socket.socketpair()
        subprocess.Popen(sys.argv[1:], stdout=theirs)
        theirs.close()
        shutil.copyfileobj(ours.makefile("rb"), sys.stdout.buffer)'
        """;
    Outcome outcome = shell.run(script + command).assertSucceeded();
    assertArrayEquals(Samples.concat(Samples.ascii("a"), DATA, Samples.ascii("z")), outcome.out);
    assertTrue(outcome.err.contains("[gc] Using") && outcome.err.contains("-XX:"), outcome.err);
  }

  @Test
  void aCrashReportDoesNotReachTheData() throws Exception {
    String options = "-Xmx8m -XX:+CrashOnOutOfMemoryError -XX:-CreateCoredumpOnCrash";
    Outcome outcome =
        shell.run("JAVA_OPTS='" + options + "' huff -cT1 --block-size=4M --alphabet=words data");
    assertTrue(outcome.exitCode != 0 && outcome.err.contains("A fatal error"), outcome.err);
    assertEquals("", outcome.text());
  }

  @Test
  void theCallersDescriptorsStayAsTheyAre() throws Exception {
    String script =
        """
        huff /dev/fd/3 -o /dev/fd/4 3<data 4> >(cat >packed) >&- 2>&-
        wait $!
        huff -d packed -o /dev/stderr 2>&1 >/dev/null | cat
        """;
    assertArrayEquals(DATA, shell.run(script).assertQuietSuccess().out);
  }

  @Test
  void postorderIsReadableText() throws Exception {
    Outcome outcome = shell.run("printf 'go go gophers' | huff --header=postorder");
    assertTrue(outcome.assertQuietSuccess().text().contains("1g1o01s1 01e1h01p1r0000013\n"));
  }

  @ParameterizedTest
  @CsvSource({"huff, 4, true", "huff -3, 3, false", "huff --no-archive, 4, false"})
  void servesTarBothWays(String command, int effort, boolean isArchive) throws Exception {
    assumeTrue(shell.run("tar --version").text().contains("GNU"), "GNU tar is not installed");
    byte[] table = Samples.ascii(TabularText.csv(2000, 1));
    Files.write(folder.resolve("table"), table);
    String script = "tar -I 'HUFF' -cf a.huff data table; rm data table; tar -I 'HUFF' -xf a.huff";
    shell.run(script.replace("HUFF", command)).assertQuietSuccess();
    assertArrayEquals(DATA, Files.readAllBytes(folder.resolve("data")));
    assertArrayEquals(table, Files.readAllBytes(folder.resolve("table")));
    byte[] archive = Files.readAllBytes(folder.resolve("a.huff"));
    assertEquals(isArchive, TabularText.bytesInColumns(archive) > 0);
    assertArrayEquals(
        Huff.compress(
            Huff.decompress(archive), HuffParameters.builder().effort(effort).archive(isArchive)),
        archive);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "LC_ALL=C", "LANG=xx_XX.UTF-8"})
  void takesOddNamesInAnyLocale(String locale) throws Exception {
    String script =
        """
        names=('café 語' @data -d -)
        for name in "${names[@]}"; do echo "is $name" >"./$name"; done
        bare() { env -i PATH="$PATH" JAVA_HOME="$JAVA_HOME" LOCALE huff --rm "$@"; }
        bare 'café 語' @data ./- -- -d
        bare -d -- 'café 語.huff' @data.huff -d.huff -.huff
        cat "${names[@]/#/./}"
        """;
    Outcome outcome = shell.run(script.replace("LOCALE", locale)).assertQuietSuccess();
    assertEquals("is café 語\nis @data\nis -d\nis -\n", outcome.text());
  }

  @Test
  void refusesANameThatItWouldMisspell() throws Exception {
    shell.run("LC_ALL=C huff data -o $'caf\\xe9'").assertFailed(1, "locale's encoding");
    assertEquals(List.of("data"), Folders.names(folder));
  }

  @ParameterizedTest
  @ValueSource(strings = {"printf x | huff -qc | huff -d", "huff -c data data", "huff --version"})
  void aFullDiskFails(String command) throws Exception {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    shell.run(command + " >/dev/full").assertFailed(1, "(stdout): ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-c other data", "-c other - <data", "- data <other", "--explain data"})
  void nothingIsAppendedToAnInput(String arguments) throws Exception {
    Files.writeString(folder.resolve("other"), "text");
    shell.run("huff " + arguments + " >>data").assertFailed(1, "(stdout): is also an input");
    assertArrayEquals(DATA, Files.readAllBytes(folder.resolve("data")));
  }

  @Test
  void theFileThatTheShellMadeForTheOutputFailsAlone() throws Exception {
    shell.run("huff -rc . >all").assertFailed(1, "(stdout): is also an input");
    assertArrayEquals(DATA, Huff.decompress(Files.readAllBytes(folder.resolve("all"))));
  }

  @Test
  void aFailedWriteLeavesNoFile() throws Exception {
    shell.run("huff -V; ulimit -f 100; huff --rm data").assertFailed(1, "data.huff: ");
    assertEquals(List.of("data"), Folders.names(folder));
  }

  @ParameterizedTest
  @ValueSource(strings = {"huff -c data data", "huff --inspect small.huff"})
  void aClosedPipeEndsQuietly(String command) throws Exception {
    Files.write(
        folder.resolve("small.huff"), Huff.compress(DATA, HuffParameters.builder().blockSize(999)));
    Outcome outcome = shell.run(command + " | head -c 1");
    assertEquals("", outcome.err);
    assertEquals(141, outcome.exitCode);
  }

  @Test
  void writesThroughAFifoAndKeepsTheSource() throws Exception {
    String script = "mkfifo f; huff -qf --rm data -o f & huff -dc f; wait $!; test -p f -a -f data";
    assertArrayEquals(DATA, shell.run(script).assertQuietSuccess().out);
    shell.run("huff f").assertFailed(1, "not a regular file");
  }

  @Test
  void writesToADeviceWithoutForce() throws Exception {
    shell.run("ln -s /dev/null null; huff data -o null; test -c null").assertQuietSuccess();
    assertEquals(List.of("data", "null"), Folders.names(folder));
  }

  @ParameterizedTest
  @ValueSource(strings = {"huff -c data >>data", "huff -f -o data <data"})
  void seesItsInputBehindARedirection(String command) throws Exception {
    shell.run(command).assertFailed(1, "is also an input");
    assertArrayEquals(DATA, Files.readAllBytes(folder.resolve("data")));
  }

  @Test
  void aClosedInputIsAnError() throws Exception {
    assertEquals("", shell.run("huff <&-").assertFailed(1, "(stdin): ").text());
  }

  @ParameterizedTest
  @CsvSource({"INT, 130", "TERM, 143"})
  void aSignalLeavesNothing(String signal, int exitCode) throws Exception {
    assumeTrue(shell.obeys(signal), "the signal is ignored");
    Outcome outcome = shell.run(START_SLOW_JOB + "kill -" + signal + " $!; wait $!");
    assertEquals(exitCode, outcome.exitCode, outcome.err);
    assertEquals(List.of(), Folders.names(folder.resolve("out")));
  }

  @Test
  void lackOfMemoryIsOneLine() throws Exception {
    shell
        .run("JAVA_OPTS=-Xmx8m huff -T1 --block-size=4M --alphabet=words data")
        .assertFailed(1, "data: out of memory");
    assertEquals(List.of("data"), Folders.names(folder));
  }

  @Test
  void restoresWhatBsdtarPads() throws Exception {
    Shell.assumeInstalled("bsdtar");
    String script =
        """
        bsdtar --use-compress-program huff -cf - data >a.tar.huff
        test $(($(wc -c <a.tar.huff) % 10240)) = 0
        huff -d a.tar.huff
        bsdtar -xOf a.tar
        """;
    Outcome outcome = shell.run(script).assertSucceeded();
    assertArrayEquals(DATA, outcome.out);
    assertTrue(outcome.err.contains("zero bytes of padding"), outcome.err);
  }

  @Test
  void restoresZerosAsHoles() throws Exception {
    String script =
        """
        dd if=/dev/null of=holes bs=1024 seek=8192 2>/dev/null
        { cat holes; echo middle; cat holes; } >full
        huff -c full | huff -d -o restored
        cmp full restored
        du -k holes restored | cut -f1
        """;
    List<Long> kib =
        shell.run(script).assertQuietSuccess().text().lines().map(Long::valueOf).toList();
    assumeTrue(kib.get(0) == 0, "the file system has no holes");
    assertTrue(kib.get(1) < 256, kib.get(1) + " KiB");
  }

  @Test
  void worksUnderAUmaskThatLeavesNoRights() throws Exception {
    String script =
        """
        chmod 640 data
        touch -t 200102030405 data
        umask 0666
        $UNPRIVILEGED huff --rm data
        $UNPRIVILEGED huff -d data.huff
        """;
    FileTime before = Files.getLastModifiedTime(folder.resolve("data"));
    shell.run(Shell.DEFINE_UNPRIVILEGED + script).assertQuietSuccess();
    Path restored = folder.resolve("data");
    assertArrayEquals(DATA, Files.readAllBytes(restored));
    assertEquals("rw-r-----", Folders.mode(restored));
    assertTrue(Files.getLastModifiedTime(restored).compareTo(before) < 0);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void worksInAFolderWhoseNameIsNotUtf8() throws Exception {
    String script =
        """
        export LC_ALL=C.UTF-8
        top=$PWD
        trap 'rm -r "$top"/caf?* "$top/link"' EXIT
        mkdir $'caf\\xe9'
        ln -s $'caf\\xe9' link
        cd link
        echo text >f
        huff --rm f
        huff -dcr .
        "$JAVA_HOME/bin/java" -jar "$PROJECT/target/huff-cli.jar" -d f.huff
        """;
    Outcome outcome = shell.run(script).assertFailed(1, "working folder's name is not valid");
    assertEquals("text\n", outcome.text());
  }
}
