package io.huffcodec.testing;

import java.io.IOException;
import java.lang.management.ManagementFactory;

/** Counts what this thread allocates. */
public final class Allocations {
  public interface Work {
    void run() throws IOException;
  }

  private Allocations() {}

  /** Does the work twice, and returns the bytes of the second time: the first loads classes. */
  public static long of(Work work) throws IOException {
    work.run();
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    work.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
