package io.huffcodec.container.buffer;

import java.util.concurrent.atomic.AtomicBoolean;

/** The caller's memory for one call of a coder, which no other call may enter. It is reused. */
public final class BufferCall implements AutoCloseable {
  public final Region source = new Region();
  public final Region target = new Region();

  private final AtomicBoolean isUnderWay = new AtomicBoolean();

  BufferCall() {}

  /** A call that is refused has touched nothing, so the one under way is not harmed. */
  BufferCall begin() {
    if (!isUnderWay.compareAndSet(false, true)) {
      throw new IllegalStateException(
          "another thread is using this instance; give each thread its own");
    }
    return this;
  }

  /** Lets go of the caller's memory, and lets the next call in. */
  @Override
  public void close() {
    source.release();
    target.release();
    isUnderWay.setRelease(false);
  }
}
