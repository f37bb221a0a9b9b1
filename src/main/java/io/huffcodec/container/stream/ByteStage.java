package io.huffcodec.container.stream;

import io.huffcodec.support.bits.Empty;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Gathers single bytes with no lock. Only the writing thread ever moves back the count, so a flush
 * or a close on another thread can take what is there without losing or repeating a byte.
 */
public final class ByteStage {
  private static final int FIRST_CAPACITY = 128;
  private static final int MAX_CAPACITY = 4096;

  private final AtomicInteger filled = new AtomicInteger();
  private volatile byte[] bytes = Empty.BYTES;
  private int drained;

  public boolean offer(byte value) {
    byte[] array = bytes;
    int at = filled.getPlain();
    if (at >= array.length) {
      return false;
    }
    array[at] = value;
    filled.setRelease(at + 1);
    return true;
  }

  /** Passes on the bytes that came since the last call. It needs the stream's lock. */
  public void drainTo(MemberEncoder encoder) throws IOException {
    int start = drained;
    drained = filled.getAcquire();
    encoder.write(bytes, start, drained - start);
  }

  /** Makes room once all is drained. It needs the stream's lock, and the writing thread. */
  public void restart() {
    if (bytes.length < MAX_CAPACITY) {
      bytes = new byte[Math.max(2 * bytes.length, FIRST_CAPACITY)];
    }
    drained = 0;
    filled.setRelease(0);
  }

  /** Refuses all later bytes. It needs the stream's lock, and nothing may be drained after it. */
  public void shut() {
    bytes = Empty.BYTES;
  }
}
