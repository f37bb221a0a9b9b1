package io.huffcodec.container.stream;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The threads of one stream beside its caller's: the user's executor, or a pool of its own. */
final class Workers {
  /** So that a stream which is dropped unclosed does not keep its threads. */
  private static final long IDLE_SECONDS = 2;

  private final Threading threading;
  private final List<Thread> ownThreads = new CopyOnWriteArrayList<>();
  private @Nullable ThreadPoolExecutor ownPool;

  Workers(Threading threading) {
    this.threading = threading;
  }

  boolean offer(Runnable task) {
    try {
      executor().execute(task);
      return true;
    } catch (RejectedExecutionException refused) {
      return false;
    }
  }

  /** Returns once the pool's own threads have ended. An interrupt is kept for later. */
  void stop() {
    if (ownPool != null) {
      ownPool.shutdownNow();
    }
    boolean interrupted = false;
    for (Thread thread : ownThreads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private Executor executor() {
    Executor given = threading.executor();
    if (given != null) {
      return given;
    }
    if (ownPool == null) {
      int size = threading.threads() - 1;
      ownPool =
          new ThreadPoolExecutor(
              size,
              size,
              IDLE_SECONDS,
              TimeUnit.SECONDS,
              new LinkedBlockingQueue<>(),
              this::newThread);
      ownPool.allowCoreThreadTimeOut(true);
    }
    return ownPool;
  }

  private Thread newThread(Runnable work) {
    ownThreads.removeIf(thread -> thread.getState() == Thread.State.TERMINATED);
    Thread thread = new Thread(work, "huff-worker");
    thread.setDaemon(true);
    ownThreads.add(thread);
    return thread;
  }
}
