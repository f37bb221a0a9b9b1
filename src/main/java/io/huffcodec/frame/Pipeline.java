package io.huffcodec.frame;

import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs, on other threads if asked to, and gives them back in order. Jobs are reused, so their
 * number bounds the memory.
 *
 * <p>The caller's thread counts as one of the threads: while it waits, it runs any job that has not
 * started. So a busy, refusing or shut-down executor slows the work but never stalls it.
 */
final class Pipeline<J extends Runnable> {
  private final Threading threading;
  private final int capacity;
  private final Supplier<J> maker;
  private final Deque<J> idle;
  private final Deque<J> inFlight;
  private final Deque<FutureTask<?>> tasks = new ArrayDeque<>(1);
  private final List<Thread> ownThreads = new CopyOnWriteArrayList<>();
  private @Nullable ExecutorService ownExecutor;
  private volatile boolean abandoned;

  Pipeline(Threading threading, int capacity, Supplier<J> maker) {
    this.threading = threading;
    this.capacity = capacity;
    this.maker = maker;
    this.idle = new ArrayDeque<>(capacity);
    this.inFlight = new ArrayDeque<>(capacity);
  }

  boolean isParallel() {
    return capacity > 1;
  }

  boolean isEmpty() {
    return inFlight.isEmpty();
  }

  boolean isFull() {
    return inFlight.size() == capacity;
  }

  J borrow() {
    return idle.isEmpty() ? maker.get() : idle.pop();
  }

  void giveBack(J job) {
    idle.push(job);
  }

  /**
   * Queues a job, or runs it at once if there is one thread.
   *
   * @param lastForNow whether the caller will wait next; a lone job then needs no other thread
   */
  void submit(J job, boolean lastForNow) {
    boolean alone = lastForNow && inFlight.isEmpty();
    inFlight.add(job);
    if (!isParallel()) {
      job.run();
      return;
    }
    FutureTask<?> task = new FutureTask<>(() -> runUnlessAbandoned(job), job);
    tasks.add(task);
    try {
      if (!alone) {
        executor().execute(task);
      }
    } catch (RejectedExecutionException refused) {
      task.run();
    }
  }

  /** Waits for the oldest job, which the caller later gives back. */
  J take() throws InterruptedIOException {
    if (isParallel()) {
      FutureTask<?> oldest = tasks.element();
      for (Iterator<FutureTask<?>> next = tasks.iterator(); next.hasNext() && !oldest.isDone(); ) {
        next.next().run();
      }
      await(oldest);
      tasks.remove();
    }
    return inFlight.remove();
  }

  /** Drops the queued jobs, and returns once no other thread works for this pipeline. */
  void close() {
    if (!isParallel()) {
      return;
    }
    abandoned = true;
    if (ownExecutor != null) {
      ownExecutor.shutdown();
    }
    boolean interrupted = false;
    while (!tasks.isEmpty() || !ownThreads.isEmpty()) {
      try {
        awaitOneMore();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void awaitOneMore() throws InterruptedException {
    if (tasks.isEmpty()) {
      ownThreads.get(0).join();
      ownThreads.remove(0);
      return;
    }
    try {
      tasks.element().run();
      tasks.element().get();
    } catch (ExecutionException unwanted) {
      // Nobody is left to use this job's result, so its failure is of no account either.
    }
    tasks.remove();
  }

  private void runUnlessAbandoned(J job) {
    if (!abandoned) {
      job.run();
    }
  }

  private static void await(FutureTask<?> task) throws InterruptedIOException {
    try {
      task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for a block");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException("coding a block failed", e.getCause());
    }
  }

  private Executor executor() {
    Executor given = threading.executor();
    if (given != null) {
      return given;
    }
    if (ownExecutor == null) {
      ownExecutor = Executors.newFixedThreadPool(threading.threads() - 1, this::newThread);
    }
    return ownExecutor;
  }

  private Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "huff-worker");
    thread.setDaemon(true);
    ownThreads.add(thread);
    return thread;
  }
}
