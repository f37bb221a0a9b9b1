package io.huffcodec.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
@Tag("slow")
class LauncherIT {
  /** A copy of the launcher with no jar, and a noisy Maven that is slow to write one. */
  private static final String FRESH_CLONE =
      """
      mkdir -p 'a clone/bin' 'a clone/src/dist' 'a clone/src/main' tools
      touch 'a clone/pom.xml'
      cp "$PROJECT/src/dist/build-jar.sh" 'a clone/src/dist'
      cp "$PROJECT/bin/huff" 'a clone/bin'
      cat >tools/mvn <<'END'
      #!/bin/sh
      echo "Maven talks"
      cat >>../builds
      echo "build" >>../builds
      echo "half a jar" >target/huff-cli.jar
      test -z "$BROKEN" || exit 1
      sleep 1
      cp "$PROJECT/target/huff-cli.jar" target
      END
      chmod +x tools/mvn
      PATH="$PWD/a clone/bin:$PWD/tools:$PATH"
      """;

  @TempDir Path folder;

  private Outcome run(String script) throws Exception {
    return new Shell(folder).run(script);
  }

  @Test
  void worksThroughAChainOfLinks() throws Exception {
    String links = "mkdir 'a b' c; ln -s \"$PROJECT/bin/huff\" 'a b/h'; ln -s '../a b/h' c/h; ";
    String version = run(links + "c/h --version").assertQuietSuccess().text();
    assertTrue(version.matches("huff [0-9]+\\.[0-9]+\\.[0-9]+\\S*\n"), version);
  }

  @Test
  void twoAtOnceBuildOnceAndKeepTheirStreamsClean() throws Exception {
    Outcome outcome = run(FRESH_CLONE + "echo data | huff | huff -d").assertSucceeded();
    assertEquals("data\n", outcome.text());
    assertTrue(outcome.err.contains("Maven talks"), outcome.err);
    assertEquals("build\n", Files.readString(folder.resolve("builds")));
  }

  @Test
  void rebuildsAJarThatIsOlderThanItsSource() throws Exception {
    String script =
        """
        touch 'a clone/src/main/New.java'
        touch -t 200101010000 'a clone/pom.xml' 'a clone/src/main'
        mkdir 'a clone/target'
        echo "an old jar" >'a clone/target/huff-cli.jar'
        touch -t 200201010000 'a clone/target/huff-cli.jar'
        echo data | huff >data.huff
        huff -dc data.huff
        """;
    assertEquals("data\n", run(FRESH_CLONE + script).assertSucceeded().text());
    assertEquals("build\n", Files.readString(folder.resolve("builds")));
  }

  @Test
  void aCopySaysWhatIsWrongAndMakesNothing() throws Exception {
    run("mkdir bin; cp \"$PROJECT/bin/huff\" bin; bin/huff -V").assertFailed(1, "do not copy it");
    assertEquals(List.of("bin"), Folders.names(folder));
  }

  @Test
  void actsAsTheNameThatItIsCalledBy() throws Exception {
    String script =
        """
        echo one | huff >a.huff
        ln -s "$PROJECT/bin/huffcat" show
        ./show a.huff
        test ! -e a
        unhuff a.huff
        cat a
        """;
    assertEquals("one\none\n", run(script).assertQuietSuccess().text());
  }

  /** Even in batch mode, some builds of Maven reset the colours as they exit. */
  @Test
  void mavenPrintsNoEscapeCodesOffATerminal() throws Exception {
    String script = "cd \"$PROJECT\"; mvn --batch-mode --version";
    Outcome outcome = run(script).assertSucceeded();
    assertEquals(-1, (outcome.text() + outcome.err).indexOf('\033'));
  }

  @Test
  void aFailedBuildLeavesNoJar() throws Exception {
    Outcome outcome = run(FRESH_CLONE + "BROKEN=1 huff -V");
    assertEquals(1, outcome.exitCode);
    assertTrue(outcome.err.endsWith("huff: the build failed\n"), outcome.err);
    assertEquals(List.of(), Folders.names(folder.resolve("a clone/target")));
  }

  @Test
  void recoversFromAKilledBuild() throws Exception {
    String script =
        """
        mkdir 'a clone/target'
        echo "half a jar" >'a clone/target/huff-cli.jar'
        ln -s "$(sh -c 'echo $$')" 'a clone/target/huff-cli.lock'
        huff -V
        """;
    assertTrue(run(FRESH_CLONE + script).assertSucceeded().text().startsWith("huff "));
  }

  @Test
  void takesTheCallersCollector() throws Exception {
    String options = "-XX:+UseParallelGC -XX:+PrintCommandLineFlags";
    Outcome outcome = run("echo data | JAVA_OPTS='" + options + "' huff").assertSucceeded();
    assertArrayEquals(Samples.ascii("data\n"), Huff.decompress(outcome.out));
    assertTrue(outcome.err.contains("UseParallelGC"), outcome.err);
  }

  @Test
  void noTuningFlagStopsAJvmThatLacksIt() throws Exception {
    String script =
        """
        mkdir -p newer/bin
        cat >newer/bin/java <<END
        #!/bin/bash
        exec "$JAVA_HOME/bin/java" \\$(printf '%s\\\\n' "\\$@" | sed -E '/Ignore/!s/^-XX:[-+]?/&Gone/')
        END
        chmod +x newer/bin/java
        mkdir -p release/bin release/lib
        cp "$PROJECT/bin/huff" release/bin
        cp "$PROJECT/target/huff-cli.jar" release/lib
        export JAVA_HOME=$PWD/newer XDG_CACHE_HOME=/dev/null PATH=$PWD/release/bin:$PATH
        echo data | huff >a.huff
        huff -dc a.huff
        huff --grep d a.huff
        """;
    assertEquals("data\ndata\n", run(script).assertQuietSuccess().text());
  }

  @ParameterizedTest
  @CsvSource({
    "huff -c 4M 4M, true",
    "huff -af6 -T 2 -o out <4M, true",
    "huffcat small.huff, true",
    "huff -d --range=-4K large.huff, true",
    "huff -1c 140M, true",
    "huff -c 140M, false",
    "huff -1c 4M 280M, false",
    "huffcat large.huff, false",
    "unhuff <large.huff, false",
    "huff -c9 4M, false",
    "HUFF_EFFORT=archive-9 huff 4M, false",
    "echo | huff -c 4M -, false",
    "echo | huff -D small.huff, false"
  })
  void onlyARunThatIsSureToBeShortGoesWithoutTheOptimisingCompiler(String command, boolean isShort)
      throws Exception {
    byte[] member = Huff.compress(new byte[4 << 20]);
    Files.write(folder.resolve("small.huff"), member);
    Files.write(
        folder.resolve("large.huff"),
        Samples.concat(Collections.nCopies(70, member).toArray(byte[][]::new)));
    String script =
        """
        for size in 4M 140M 280M; do dd of=$size bs=1048576 seek=${size%M} count=0 2>/dev/null; done
        export JAVA_OPTS=-XX:+PrintCommandLineFlags
        """;
    List<String> starts =
        run(script + command + " >/dev/null").assertSucceeded().err.lines().toList();
    String flags = starts.get(starts.size() - 1);
    assertEquals(isShort, flags.contains("-XX:TieredStopAtLevel=1"), flags);
  }

  /** The FIFO is never read, so the run cannot end by itself. */
  @ParameterizedTest
  @CsvSource({"INT, 130", "TERM, 143"})
  void aSignalReachesAShortRun(String signal, int exitCode) throws Exception {
    assumeTrue(new Shell(folder).obeys(signal), "the signal is ignored");
    Files.write(folder.resolve("a.huff"), Huff.compress(new byte[4 << 20]));
    String script =
        """
        set -m
        mkfifo fifo
        huffcat a.huff >fifo &
        exec 3<fifo
        head -c 1 <&3 >/dev/null
        kill -%s $!
        wait $! || echo $?
        test "$(wc -c <&3)" -lt 4000000
        """;
    assertEquals(exitCode + "\n", run(script.formatted(signal)).assertSucceeded().text());
  }

  @Test
  void honoursJavaHome() throws Exception {
    run("JAVA_HOME=$PWD huff -V").assertFailed(1, "/bin/java was not found");
  }

  @Test
  void passesShellcheck() throws Exception {
    Shell.assumeInstalled("shellcheck");
    assertEquals("", run("shellcheck \"$PROJECT/bin/huff\"").assertQuietSuccess().text());
  }
}
