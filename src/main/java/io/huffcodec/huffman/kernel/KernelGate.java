package io.huffcodec.huffman.kernel;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Prepares kernels in the background after {@code bytesToWait} bytes, then hands them out. */
final class KernelGate {
  /** One preparation runs at a time, so that they take no more than one core from the program. */
  private static final Object TURN = new Object();

  private final AtomicLong bytesToWait;
  private final Supplier<@Nullable Vectors> preparation;
  private volatile @Nullable Vectors prepared;

  KernelGate(long bytesToWait, Supplier<@Nullable Vectors> preparation) {
    this.bytesToWait = new AtomicLong(bytesToWait);
    this.preparation = preparation;
  }

  /** Counts {@code length} bytes, and returns the kernels if they are ready. It never waits. */
  @Nullable Vectors pass(int length) {
    if (bytesToWait.get() > 0) {
      long before = bytesToWait.getAndAdd(-length);
      if (before > 0 && before <= length) {
        start();
      }
    }
    return prepared;
  }

  private void start() {
    try {
      Thread thread = new Thread(null, this::prepare, "huff-vector-warm-up", 0, false);
      thread.setDaemon(true);
      thread.start();
    } catch (SecurityException | OutOfMemoryError noThread) {
      // The plain kernels go on doing the work.
    }
  }

  private void prepare() {
    synchronized (TURN) {
      prepared = preparation.get();
    }
  }
}
