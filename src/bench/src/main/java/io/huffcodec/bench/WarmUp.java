package io.huffcodec.bench;

import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;

/** Runs a codec on its files in turn until the JIT has settled. */
final class WarmUp {
  private static final long MIN_MILLIS = Long.getLong("warmup", 2000);
  private static final long MAX_MILLIS = 4 * MIN_MILLIS;

  /** Longer than one compilation by C2, whose time is counted only when it ends. */
  private static final long WINDOW_MILLIS = MIN_MILLIS / 3;

  private static final double SETTLED_SHARE = 0.03;

  private WarmUp() {}

  static void run(List<Workload> workloads, Direction direction) throws IOException {
    long start = millis();
    int next = 0;
    boolean settled;
    do {
      long windowStart = millis();
      long compiledBefore = compilerMillis();
      do {
        workloads.get(next++ % workloads.size()).pass(direction);
      } while (millis() - windowStart < WINDOW_MILLIS);
      settled = compilerMillis() - compiledBefore <= SETTLED_SHARE * (millis() - windowStart);
    } while (millis() - start < (settled ? MIN_MILLIS : MAX_MILLIS));
  }

  private static long compilerMillis() {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    return compiler == null ? 0 : compiler.getTotalCompilationTime();
  }

  private static long millis() {
    return System.nanoTime() / 1_000_000;
  }
}
