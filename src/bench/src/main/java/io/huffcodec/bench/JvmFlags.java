package io.huffcodec.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The flags of the JVMs that measure. */
final class JvmFlags {
  /** Touching the heap first keeps page faults out of the timings. */
  private static final List<String> HEAP = List.of("-Xms256m", "-Xmn64m", "-XX:+AlwaysPreTouch");

  private JvmFlags() {}

  /** Returns the flags that this JVM was given, which {@code bin/bench} takes from JAVA_OPTS. */
  static List<String> chosen() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments();
  }

  /** Starts a JVM with the flags for a child, on this JVM's class path. */
  static Process start(Class<?> main, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(forChild());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(arguments);
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }

  /** The chosen flags come last, so that they win. */
  static List<String> forChild() {
    return Stream.concat(HEAP.stream(), chosen().stream()).toList();
  }
}
