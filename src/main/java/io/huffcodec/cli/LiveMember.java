package io.huffcodec.cli;

import static java.util.concurrent.TimeUnit.SECONDS;

import io.huffcodec.cli.console.Messages;
import io.huffcodec.cli.files.Failures;
import io.huffcodec.cli.files.Sink;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A member on an output that keeps whatever reaches it, such as a pipe. After a signal or a failed
 * read it holds all that was read, and stays unfinished. The input is read on a thread of its own,
 * since a read may wait for ever while a flush is due.
 */
final class LiveMember extends OutputStream {
  /** An output that nobody reads must not keep a signal from ending the process. */
  private static final int MAX_STALLED_SECONDS = 10;

  private static final long MAX_SIGNAL_LAG_NANOS = 100_000_000;

  private final OutputStream member;
  private final Sink sink;
  private final @Nullable Duration flushAfter;
  private final Messages messages;
  private final Thread owner = Thread.currentThread();
  private final CountDownLatch settled = new CountDownLatch(1);

  /** Guards {@code member}. It is fair, so a busy input lets a flush in. */
  private final Lock lock = new ReentrantLock(true);

  private volatile @Nullable Long flushTime;
  private volatile @Nullable Throwable inputFailure;
  private volatile boolean hasInputEnded;
  private volatile boolean isSignalled;

  LiveMember(OutputStream member, Sink sink, @Nullable Duration flushAfter, Messages messages) {
    this.member = member;
    this.sink = sink;
    this.flushAfter = flushAfter;
    this.messages = messages;
  }

  /**
   * Takes all that {@code input} writes, and finishes the member. After a signal it never returns.
   */
  void fill(IOConsumer<OutputStream> input, boolean isPipe) throws IOException {
    Thread hook = new Thread(this::onSignal);
    unlessExiting(() -> Runtime.getRuntime().addShutdownHook(hook));
    try {
      follow(input, isPipe);
    } catch (IOException e) {
      if (isSignalled && !Failures.isClosedPipe(e)) {
        messages.print(Failures.describe(e));
      }
      throw e;
    } finally {
      settled.countDown();
      unlessExiting(() -> Runtime.getRuntime().removeShutdownHook(hook));
    }
  }

  private void follow(IOConsumer<OutputStream> input, boolean isPipe) throws IOException {
    long start = System.nanoTime();
    Thread reader = new Thread(() -> read(input), "huff-reader");
    reader.setDaemon(true);
    reader.start();
    while (!hasInputEnded && !isSignalled) {
      Long due = flushTime;
      long wait = due == null ? Long.MAX_VALUE : due - System.nanoTime();
      if (wait > 0) {
        LockSupport.parkNanos(wait);
      } else {
        flush();
      }
    }
    // Ctrl-C also ends the pipe's writer, and Java tells of the signal later than of the end.
    long end = System.nanoTime();
    end += isPipe ? Math.min((end - start) / 50, MAX_SIGNAL_LAG_NANOS) : 0;
    while (!isSignalled && end - System.nanoTime() > 0) {
      LockSupport.parkNanos(end - System.nanoTime());
    }
    Throwable failure = inputFailure;
    if (isSignalled) {
      flush();
      flush(); // One more read may have come in during the first.
    } else if (failure != null) {
      IOUtils.closeQuietly(this::flush);
      throw Failures.asIoException(failure);
    } else {
      member.close();
    }
  }

  private void read(IOConsumer<OutputStream> input) {
    try {
      input.accept(this);
    } catch (IOException | RuntimeException | Error e) {
      inputFailure = e;
    }
    hasInputEnded = true;
    LockSupport.unpark(owner);
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] data, int offset, int length) throws IOException {
    lock.lock();
    try {
      if (flushAfter != null && flushTime == null) {
        flushTime = System.nanoTime() + flushAfter.toNanos();
        LockSupport.unpark(owner);
      }
      member.write(data, offset, length);
      if (isSignalled) {
        throw new InterruptedIOException("nothing more is to be read");
      }
    } finally {
      lock.unlock();
    }
  }

  @Override
  public void flush() throws IOException {
    lock.lock();
    try {
      flushTime = null;
      member.flush();
    } finally {
      lock.unlock();
    }
  }

  private void onSignal() {
    isSignalled = true;
    LockSupport.unpark(owner);
    try {
      for (long written = sink.count();
          !settled.await(MAX_STALLED_SECONDS, SECONDS);
          written = sink.count()) {
        if (sink.isWriting() && sink.count() == written) {
          return;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Once a signal is ending the process, this thread must not go on to the next input. */
  private static void unlessExiting(Runnable changeOfHooks) {
    try {
      changeOfHooks.run();
    } catch (IllegalStateException exiting) {
      while (true) {
        LockSupport.park();
      }
    }
  }
}
