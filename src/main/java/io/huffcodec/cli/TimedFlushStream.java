package io.huffcodec.cli;

import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import io.huffcodec.cli.files.Failures;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Flushes a stream once its oldest unflushed byte has waited for a delay, and when a signal ends
 * the process. A timer does that, since the writer may be waiting for input.
 */
final class TimedFlushStream extends OutputStream {
  /** An output that nobody reads must not keep a signal from ending the process. */
  private static final int MAX_SECONDS_TO_EXIT = 10;

  private final OutputStream out;
  private final Duration delay;
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final Thread onSignal = new Thread(this::flushBeforeExit);

  /** Guards {@code out} and the fields below. It is fair, so a busy writer lets the timer in. */
  private final Lock lock = new ReentrantLock(true);

  private boolean isFlushPending;
  private @Nullable IOException failure;

  TimedFlushStream(OutputStream out, Duration delay) {
    this.out = out;
    this.delay = delay;
    Runtime.getRuntime().addShutdownHook(onSignal);
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // The task keeps its failure in a field.
  public void write(byte[] data, int offset, int length) throws IOException {
    lock.lock();
    try {
      throwFailure();
      if (!isFlushPending) {
        isFlushPending = true;
        timer.schedule(this::flushPending, delay.toNanos(), NANOSECONDS);
      }
      out.write(data, offset, length);
    } catch (IOException | RuntimeException | Error e) {
      // close() must not throw it again, since an exception cannot suppress itself.
      isFlushPending = false;
      failure = null;
      throw e;
    } finally {
      lock.unlock();
    }
  }

  private void flushPending() {
    lock.lock();
    try {
      if (isFlushPending) {
        isFlushPending = false;
        out.flush();
      }
    } catch (IOException e) {
      failure = e;
    } catch (RuntimeException | Error e) {
      failure = new IOException(Failures.describe(e), e);
    } finally {
      lock.unlock();
    }
  }

  private void flushBeforeExit() {
    CompletableFuture.runAsync(this::flushPending)
        .completeOnTimeout(null, MAX_SECONDS_TO_EXIT, SECONDS)
        .join();
  }

  private void throwFailure() throws IOException {
    if (failure != null) {
      throw failure;
    }
  }

  /** Flushes what is pending and stops the timer, but leaves the stream open. */
  @Override
  public void close() throws IOException {
    flushPending();
    timer.shutdownNow();
    try {
      Runtime.getRuntime().removeShutdownHook(onSignal);
    } catch (IllegalStateException alreadyExiting) {
      // The hook finds nothing pending.
    }
    throwFailure();
  }
}
