package io.huffcodec.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a program to its end. */
public final class Processes {
  private Processes() {}

  /** Returns what it printed, and fails unless it succeeds within the time cap. */
  public static String output(Duration cap, String... command)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile("huff", ".log");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertTrue(process.waitFor(cap.toSeconds(), TimeUnit.SECONDS), "still runs after " + cap);
      assertEquals(0, process.exitValue(), Files.readString(log));
      return Files.readString(log);
    } finally {
      process.destroyForcibly();
      Files.delete(log);
    }
  }

  /** Runs a class of the tests in a JVM of its own. */
  public static String java(Duration cap, String heap, Class<?> main, String... args)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java, "-Xmx" + heap, "-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(args));
    return output(cap, command.toArray(String[]::new));
  }
}
