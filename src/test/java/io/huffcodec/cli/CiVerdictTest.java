package io.huffcodec.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The last line of .ci/run. */
@DisabledOnOs(OS.WINDOWS)
class CiVerdictTest {
  @TempDir Path folder;

  private void report(String file, String tests) throws IOException {
    Files.writeString(folder.resolve(file), "<testsuite>\n" + tests + "</testsuite>\n");
  }

  private static String ran(String name) {
    return "  <testcase name=\"" + name + "\"/>\n";
  }

  private static String skipped(String name) {
    return "  <testcase name=\"" + name + "\">\n    <skipped/>\n  </testcase>\n";
  }

  private String verdictAfter(String checks) throws Exception {
    String script =
        """
        source "$PROJECT/.ci/skips.sh"
        export CHECK_LOG=$PWD/log
        %s >/dev/null
        verdict
        """;
    return new Shell(folder).run(script.formatted(checks)).assertQuietSuccess().text();
  }

  @Test
  void namesTheTestsCasesAndClassesThatNeverRan() throws Exception {
    report("TEST-a.Some.xml", skipped("one") + ran("two(int)[1]") + skipped("two(int)[2]"));
    report("TEST-a.None.xml", "");
    assertEquals(
        "No check failed, but these could not run: None, Some.one, Some.two[2]\n",
        verdictAfter("log_tests *.xml"));
  }

  @Test
  void aTestThatRanInAnotherRunHasPassed() throws Exception {
    report("TEST-plain.Some.xml", skipped("one") + skipped("two(int)"));
    report("TEST-vectors.Some.xml", ran("one") + ran("two(int)[1]"));
    assertEquals("All checks passed\n", verdictAfter("log_tests *.xml"));
  }

  @Test
  void namesAScriptThatLacksItsJdk() throws Exception {
    Files.writeString(folder.resolve("release"), "JAVA_VERSION=\"21\"\n");
    assertEquals(
        "No check failed, but these could not run: the vector kernels\n",
        verdictAfter("OTHER_JAVA_HOME=$PWD bash \"$PROJECT/.ci/check-vectors\""));
  }
}
