package io.huffcodec.container.stream;

import io.huffcodec.format.HuffException;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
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

  // The lock guards the fields below it, and the state of each slot. It is a monitor, and the two
  // queues have their full size, so that nothing is allocated between a job's end and its notice.
  private final Object lock = new Object();
  private final Deque<Slot<J>> waiting;
  private final Deque<C> idleCoders;
  private int unansweredCalls;
  private int helpers;
  private boolean isClosed;

  /** Made beforehand, since a pipeline is closed when the heap is full. */
  @SuppressWarnings("UnnecessaryLambda")
  private final BooleanSupplier hasNoHelpers = () -> helpers == 0;

  /** Calls that found every place for a helper taken. The helpers at work take their jobs. */
  private int callsLeftOver;

  Pipeline(Threading threading, int capacity, Supplier<C> newCoder, Work<J, C> work) {
    this.capacity = capacity;
    this.maxHelpers = threading.threads() - 1;
    this.workers = new Workers(threading);
    this.newCoder = newCoder;
    this.work = work;
    this.waiting = new ArrayDeque<>(capacity);
    this.idleCoders = new ArrayDeque<>(threading.threads());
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
    synchronized (lock) {
      if (needsLatest && latest != null && !latest.done) {
        latest.sequel = slot;
        return;
      }
      waiting.add(slot);
    }
    if (!lastForNow || latest != null) {
      callForHelp();
    }
  }

  private void callForHelp() {
    synchronized (lock) {
      if (unansweredCalls == capacity) {
        return;
      }
      unansweredCalls++;
    }
    if (!workers.offer(call)) {
      help();
    }
  }

  /** Waits for the oldest job, and throws what its work threw. */
  J take() throws HuffException {
    Slot<J> oldest = inFlight.remove();
    boolean leavesSequel = false;
    for (Slot<J> slot; (slot = awaitWork(oldest)) != null; ) {
      leavesSequel |= run(slot);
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

  /** Returns a job for the caller to run, or null once the oldest is done. */
  private @Nullable Slot<J> awaitWork(Slot<J> oldest) {
    synchronized (lock) {
      awaitUntil(() -> oldest.done || !waiting.isEmpty());
      return oldest.done ? null : waiting.remove();
    }
  }

  /** It needs the lock. An interrupt is kept for later. */
  private void awaitUntil(BooleanSupplier condition) {
    boolean interrupted = false;
    while (!condition.getAsBoolean()) {
      try {
        lock.wait();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Lets go of the scratch space that only other threads would use. */
  void keepOneCoder() {
    synchronized (lock) {
      while (idleCoders.size() > 1) {
        idleCoders.removeLast();
      }
    }
  }

  /** Drops the jobs and coders, and returns once no other thread works for this pipeline. */
  void close() {
    synchronized (lock) {
      isClosed = true;
      waiting.clear();
      inFlight.clear();
      awaitUntil(hasNoHelpers);
      idleCoders.clear();
    }
    workers.stop();
  }

  /** Runs one job for each call, so that streams take turns on an executor that they share. */
  private void help() {
    Slot<J> slot;
    synchronized (lock) {
      unansweredCalls--;
      callsLeftOver++;
      if (helpers == maxHelpers) {
        return;
      }
      helpers++;
      slot = nextForHelper(false);
    }
    while (slot != null) {
      // No call was made for a sequel, so this call stays in force to run it.
      boolean usedCall = !run(slot);
      slot = nextForHelper(usedCall);
    }
  }

  /** Returns a helper's next job, or null once it has stopped being a helper. */
  private @Nullable Slot<J> nextForHelper(boolean usedCall) {
    synchronized (lock) {
      callsLeftOver -= usedCall ? 1 : 0;
      if (callsLeftOver > 0 && !waiting.isEmpty()) {
        return waiting.remove();
      }
      callsLeftOver = 0;
      helpers--;
      lock.notifyAll();
      return null;
    }
  }

  /** Runs a job, and tells whether a sequel now waits. It throws nothing, even on a full heap. */
  private boolean run(Slot<J> slot) {
    C coder;
    synchronized (lock) {
      coder = idleCoders.poll();
    }
    try {
      coder = coder == null ? newCoder.get() : coder;
      work.run(slot.job, coder);
    } catch (Throwable e) {
      slot.failure = e;
    }
    synchronized (lock) {
      slot.done = true;
      lock.notifyAll();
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
}
