package io.huffcodec.frame;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InterruptedIOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class PipelineTest {
  private static Pipeline<Runnable> pipeline(Executor executor) {
    return new Pipeline<>(new Threading(2, executor), 4, () -> () -> {});
  }

  @Test
  void aJobsFailureReachesTheCaller() {
    Pipeline<Runnable> pipeline = pipeline(Runnable::run);
    OutOfMemoryError error = new OutOfMemoryError();
    pipeline.submit(
        () -> {
          throw error;
        },
        false);
    assertSame(error, assertThrows(OutOfMemoryError.class, pipeline::take));
  }

  @Test
  void closingDropsJobsThatTheExecutorNeverRan() {
    Pipeline<Runnable> pipeline = pipeline(task -> {});
    AtomicInteger runs = new AtomicInteger();
    pipeline.submit(runs::incrementAndGet, false);
    pipeline.close();
    assertEquals(0, runs.get());
  }

  @Test
  void anInterruptEndsTheWaitForADaemonThread() throws InterruptedException {
    Pipeline<Runnable> pipeline = pipeline(null);
    CountDownLatch started = new CountDownLatch(1);
    Semaphore release = new Semaphore(0);
    AtomicBoolean daemon = new AtomicBoolean();
    pipeline.submit(
        () -> {
          daemon.set(Thread.currentThread().isDaemon());
          started.countDown();
          release.acquireUninterruptibly();
        },
        false);
    started.await();
    Thread.currentThread().interrupt();
    assertThrows(InterruptedIOException.class, pipeline::take);
    assertTrue(Thread.interrupted());
    release.release();
    pipeline.close();
    assertTrue(daemon.get());
  }
}
