package io.huffcodec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.FileUtils;

/** Runs bash scripts in a folder, with the project's bin/huff on the path. */
final class Shell {
  static final Path PROJECT = Path.of("").toAbsolutePath();

  /** Sets a prefix for commands that holds root to the modes of files, like any other user. */
  static final String DEFINE_UNPRIVILEGED =
      """
      UNPRIVILEGED=
      [ "$(id -u)" != 0 ] || UNPRIVILEGED='setpriv --bounding-set=-dac_override,-dac_read_search'
      """;

  private final Path folder;

  Shell(Path folder) {
    this.folder = folder;
  }

  /** Without the tool a test is skipped, except in CI, where it fails. */
  static void assumeInstalled(String tool) {
    boolean installed =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, tool)));
    assertTrue(installed || !"true".equals(System.getenv("CI")), tool + " is not installed");
    assumeTrue(installed, tool + " is not installed");
  }

  /** A build that was itself started in the background hands down an ignored SIGINT. */
  boolean obeys(String signal) throws IOException, InterruptedException {
    return run("kill -" + signal + " $$").exitCode != 0;
  }

  /** The script stops at the first command that fails. It travels in a file, to keep accents. */
  Outcome run(String script) throws IOException, InterruptedException {
    Path captured = Files.createTempDirectory("huff-shell");
    Path source = Files.writeString(captured.resolve("script"), script);
    Path out = captured.resolve("out");
    Path err = captured.resolve("err");
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-e", "-o", "pipefail", source.toString())
            .directory(folder.toFile())
            .redirectInput(new File("/dev/null"))
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    Map<String, String> environment = builder.environment();
    environment.put("PATH", PROJECT.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
    environment.put("PROJECT", PROJECT.toString());
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    // The JVM announces these on standard error.
    environment
        .keySet()
        .removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    environment.remove("HUFF_EFFORT");
    Process process = builder.start();
    try {
      assertTrue(process.waitFor(2, TimeUnit.MINUTES), "the script hangs");
      return new Outcome(
          process.exitValue(), Files.readAllBytes(out), new String(Files.readAllBytes(err), UTF_8));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      FileUtils.deleteDirectory(captured.toFile());
    }
  }
}
