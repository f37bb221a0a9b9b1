package io.huffcodec.container.stream;

import io.huffcodec.format.HuffException;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Does the work on jobs of type J, on other threads if asked to, and gives them back in order. Each
 * thread that works borrows a coder of type C, so scratch space grows with the threads and not with
 * the jobs. Its methods are for one thread at a time.
 *
 * <p>The caller's thread counts as one of the threads: while it waits, it runs any job that has not
 * started. So a busy, refusing or shut-down executor slows the work but never stalls it. Every wait
 * is for a job that is running, which is why none needs to heed an interrupt.
 */
final class Pipeline<J, C> {
  /** What is done to each job, on any thread. */
  interface Work<J, C> {
    void run(J job, C coder) throws HuffException;
  }

  private static final class Slot<J> {
    final J job;
    boolean done;

    /** A job that may not start until this one is done. */
    @Nullable Slot<J> sequel;

    @Nullable Throwable failure;

    Slot(J job) {
      this.job = job;
    }
  }

  /** The executor's task. While it waits in a queue, it must not keep a stream's buffers alive. */
  private record Call(WeakReference<Pipeline<?, ?>> pipeline) implements Runnable {
    @Override
    public void run() {
      Pipeline<?, ?> caller = pipeline.get();
      if (caller != null) {
        caller.help();
      }
    }
  }

  private final int capacity;
  private final int maxHelpers;
  private final Workers workers;
  private final Supplier<C> newCoder;
  private final Work<J, C> work;
  private final Call call = new Call(new WeakReference<>(this));
  private final Deque<Slot<J>> inFlight = new ArrayDeque<>();

  // The lock guards the fields below it, and the state of each slot.
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition progress = lock.newCondition();
  private final Deque<Slot<J>> waiting = new ArrayDeque<>();
  private final Deque<C> idleCoders = new ArrayDeque<>();
  private int unansweredCalls;
  private int helpers;
  private boolean isClosed;

  /** Calls that found every place for a helper taken. The helpers at work take their jobs. */
  private int callsLeftOver;

  Pipeline(Threading threading, int capacity, Supplier<C> newCoder, Work<J, C> work) {
    this.capacity = capacity;
    this.maxHelpers = threading.threads() - 1;
    this.workers = new Workers(threading);
    this.newCoder = newCoder;
    this.work = work;
  }

  boolean isEmpty() {
    return inFlight.isEmpty();
  }

  int size() {
    return inFlight.size();
  }

  boolean isFull() {
    return inFlight.size() == capacity;
  }

  /** Returns the job that {@link #take} will, done or not. */
  J oldest() {
    return inFlight.element().job;
  }

  /**
   * Queues a job.
   *
   * @param needsLatest whether it may not start until the job before it is done
   * @param lastForNow whether the caller will wait next; a lone job then needs no other thread
   */
  void submit(J job, boolean needsLatest, boolean lastForNow) {
    Slot<J> slot = new Slot<>(job);
    Slot<J> latest = inFlight.peekLast();
    inFlight.add(slot);
    lock.lock();
    try {
      if (needsLatest && latest != null && !latest.done) {
        latest.sequel = slot;
        return;
      }
      waiting.add(slot);
    } finally {
      lock.unlock();
    }
    if (!lastForNow || latest != null) {
      callForHelp();
    }
  }

  private void callForHelp() {
    lock.lock();
    try {
      if (unansweredCalls == capacity) {
        return;
      }
      unansweredCalls++;
    } finally {
      lock.unlock();
    }
    if (!workers.offer(call)) {
      help();
    }
  }

  /** Waits for the oldest job, and throws what its work threw. */
  J take() throws HuffException {
    Slot<J> oldest = inFlight.remove();
    boolean leavesSequel = false;
    lock.lock();
    try {
      while (!oldest.done) {
        if (waiting.isEmpty()) {
          progress.awaitUninterruptibly();
        } else {
          leavesSequel |= runNext();
        }
      }
    } finally {
      lock.unlock();
    }
    if (leavesSequel) {
      callForHelp();
    }
    if (oldest.failure instanceof HuffException refusal) {
      throw refusal;
    }
    if (oldest.failure instanceof Error error) {
      throw error;
    }
    if (oldest.failure != null) {
      throw new IllegalStateException("coding a block failed", oldest.failure);
    }
    return oldest.job;
  }

  /** Drops the jobs and coders, and returns once no other thread works for this pipeline. */
  void close() {
    lock.lock();
    try {
      isClosed = true;
      waiting.clear();
      inFlight.clear();
      while (helpers > 0) {
        progress.awaitUninterruptibly();
      }
      idleCoders.clear();
    } finally {
      lock.unlock();
    }
    workers.stop();
  }

  /** Runs one job for each call, so that streams take turns on an executor that they share. */
  private void help() {
    lock.lock();
    try {
      unansweredCalls--;
      callsLeftOver++;
      if (helpers < maxHelpers) {
        takeCalls();
      }
    } finally {
      lock.unlock();
    }
  }

  private void takeCalls() {
    helpers++;
    try {
      while (callsLeftOver > 0 && !waiting.isEmpty()) {
        // A sequel had no call of its own.
        if (!runNext()) {
          callsLeftOver--;
        }
      }
    } finally {
      callsLeftOver = 0;
      helpers--;
      progress.signalAll();
    }
  }

  /** Called with the lock held, which it gives up while it works. Tells if a sequel now waits. */
  private boolean runNext() {
    Slot<J> slot = waiting.remove();
    C coder = idleCoders.poll();
    lock.unlock();
    try {
      coder = coder == null ? newCoder.get() : coder;
      work.run(slot.job, coder);
    } catch (HuffException | RuntimeException | Error e) {
      slot.failure = e;
    } finally {
      lock.lock();
    }
    slot.done = true;
    progress.signalAll();
    // After a failure, the coder's scratch space may be in any state.
    if (coder != null && slot.failure == null) {
      idleCoders.push(coder);
    }
    Slot<J> sequel = isClosed ? null : slot.sequel;
    if (sequel != null) {
      waiting.addFirst(sequel);
    }
    return sequel != null;
  }
}
