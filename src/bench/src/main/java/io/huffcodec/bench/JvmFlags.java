package io.huffcodec.bench;

import java.lang.management.ManagementFactory;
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

  /** The chosen flags come last, so that they win. */
  static List<String> forChild() {
    return Stream.concat(HEAP.stream(), chosen().stream()).toList();
  }
}
