package io.huffcodec.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a program to its end. */
public final class Processes {
  private Processes() {}

  /** Returns what it printed, and fails unless it succeeds within the time cap. */
  public static String output(Duration cap, String... command)
      throws IOException, InterruptedException {
    return output(new ProcessBuilder(command), cap);
  }

  public static String output(ProcessBuilder program, Duration cap)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile("huff", ".log");
    Process process = program.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertTrue(process.waitFor(cap.toSeconds(), TimeUnit.SECONDS), "still runs after " + cap);
      assertEquals(0, process.exitValue(), Files.readString(log));
      return Files.readString(log);
    } finally {
      process.destroyForcibly();
      Files.delete(log);
    }
  }

  /** Returns a new JVM with the tests' class path. */
  public static ProcessBuilder java(String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder jvm = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"));
    jvm.command().addAll(List.of(arguments));
    return jvm;
  }
}
