package io.huffcodec.testing;

import java.io.IOException;
import java.lang.management.ManagementFactory;

/** Counts what this thread allocates. */
public final class Allocations {
  public interface Work {
    void run() throws IOException;
  }

  /** The most times that {@link #onceWarm} does its work. */
  public static final int MOST_RUNS = 10;

  private Allocations() {}

  /** Does the work twice, and returns the bytes of the second time: the first loads classes. */
  public static long of(Work work) throws IOException {
    work.run();
    return measure(work);
  }

  /**
   * Returns the least that any of several runs allocates. When a method first gets hot, the JVM
   * makes the string constants of its class on the calling thread, so one run proves too little.
   */
  public static long onceWarm(Work work) throws IOException {
    long least = Long.MAX_VALUE;
    for (int run = 0; run < MOST_RUNS && least > 0; run++) {
      least = Math.min(least, measure(work));
    }
    return least;
  }

  private static long measure(Work work) throws IOException {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    work.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
