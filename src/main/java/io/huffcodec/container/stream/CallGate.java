package io.huffcodec.container.stream;

import java.io.IOException;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Lets one call at a time into a stream, and lets any thread shut it without waiting. What the
 * stream holds is released once no call is inside, by whichever thread finds that first.
 */
public final class CallGate {
  // Not a monitor, which would pin a virtual thread during I/O.
  private final ReentrantLock lock = new ReentrantLock();
  private final Runnable release;
  private volatile boolean shut;

  /** {@code release} may run more than once. */
  public CallGate(Runnable release) {
    this.release = release;
  }

  public static IOException closed(@Nullable Throwable cause) {
    return new IOException("stream is closed", cause);
  }

  public void requireOpen() throws IOException {
    if (shut) {
      throw closed(null);
    }
  }

  public void enter() {
    lock.lock();
  }

  /** Enters unless a call is inside, on this thread or another. */
  public boolean tryEnter() {
    return !lock.isHeldByCurrentThread() && lock.tryLock();
  }

  public void exit() {
    lock.unlock();
    releaseIfIdle();
  }

  public boolean isShut() {
    return shut;
  }

  public void shut() {
    shut = true;
    releaseIfIdle();
  }

  private void releaseIfIdle() {
    if (shut && tryEnter()) {
      try {
        release.run();
      } finally {
        lock.unlock();
      }
    }
  }
}
