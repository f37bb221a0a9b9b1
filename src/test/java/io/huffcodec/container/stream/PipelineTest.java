package io.huffcodec.container.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.format.HuffException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class PipelineTest {
  private final AtomicInteger coders = new AtomicInteger();

  private Pipeline<Runnable, Integer> pipeline(int threads, Executor executor) {
    Threading threading = new Threading(threads, executor);
    return new Pipeline<>(
        threading, threading.blocksInFlight(), coders::incrementAndGet, (job, coder) -> job.run());
  }

  @Test
  void aJobsFailureReachesTheCaller() {
    Pipeline<Runnable, Integer> pipeline = pipeline(2, Runnable::run);
    OutOfMemoryError error = new OutOfMemoryError();
    pipeline.submit(
        () -> {
          throw error;
        },
        false,
        false);
    assertSame(error, assertThrows(OutOfMemoryError.class, pipeline::take));
  }

  @Test
  void closingDropsJobsThatTheExecutorHasNotRun() {
    List<Runnable> queued = new ArrayList<>();
    Pipeline<Runnable, Integer> pipeline = pipeline(2, queued::add);
    AtomicInteger runs = new AtomicInteger();
    pipeline.submit(runs::incrementAndGet, false, false);
    pipeline.close();
    queued.get(0).run();
    assertEquals(0, runs.get());
  }

  @Test
  void thereAreNoMoreCodersThanThreadsHoweverLargeTheExecutor() throws HuffException {
    ExecutorService large = Executors.newCachedThreadPool();
    Pipeline<Runnable, Integer> pipeline = pipeline(3, large);
    for (int i = 0; i < 200; i++) {
      if (pipeline.isFull()) {
        pipeline.take();
      }
      pipeline.submit(() -> LockSupport.parkNanos(200_000), false, false);
    }
    pipeline.close();
    large.shutdown();
    assertTrue(coders.get() <= 3, coders + " coders");
  }

  @Test
  void aBlockedExecutorGetsNoMoreTasksThanThereAreJobsInFlight() throws HuffException {
    List<Runnable> queued = new ArrayList<>();
    Pipeline<Runnable, Integer> pipeline = pipeline(2, queued::add);
    for (int i = 0; i < 100; i++) {
      pipeline.submit(() -> {}, false, false);
      pipeline.take();
    }
    assertEquals(2 * 2 + 2, queued.size());
  }

  @Test
  void theWaitForADaemonThreadOutlastsAnInterruptAndKeepsIt() throws Exception {
    Pipeline<Runnable, Integer> pipeline = pipeline(2, null);
    Thread caller = Thread.currentThread();
    CountDownLatch started = new CountDownLatch(1);
    AtomicBoolean daemon = new AtomicBoolean();
    pipeline.submit(
        () -> {
          started.countDown();
          caller.interrupt();
          LockSupport.parkNanos(20_000_000);
          daemon.set(Thread.currentThread().isDaemon());
        },
        false,
        false);
    while (started.getCount() > 0) {
      Thread.onSpinWait();
    }
    pipeline.take();
    assertTrue(daemon.get());
    pipeline.close();
    assertTrue(Thread.interrupted());
  }
}
