package io.huffcodec.container.stream;

import io.huffcodec.segment.choosing.EncoderSettings;
import io.huffcodec.support.bits.Empty;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Writes one member to a sink, and closes the sink once. A failure is final. Any thread may call
 * {@link #close} or {@link #abort}; the rest is for one thread at a time.
 */
public final class StreamEncoder {
  private enum Step {
    WRITE,
    /** Make room for single bytes. */
    STAGE,
    FLUSH,
    FLUSH_SINK,
    FINISH
  }

  private final OutputStream sink;
  private final CallGate gate = new CallGate(this::release);
  private final ByteStage stage = new ByteStage();
  private final AtomicBoolean closing = new AtomicBoolean();
  private final AtomicBoolean sinkIsClosed = new AtomicBoolean();

  /** Null once finished, closed or failed. */
  private @Nullable MemberEncoder member;

  private @Nullable Throwable failure;
  private boolean finished;

  public StreamEncoder(OutputStream sink, EncoderSettings settings, Threading threading) {
    this.sink = sink;
    this.member = new MemberEncoder(sink, gate, settings, threading);
  }

  public void write(byte value) throws IOException {
    while (!stage.offer(value)) {
      run(Step.STAGE, Empty.BYTES, 0, 0);
    }
  }

  public void write(byte[] data, int start, int length) throws IOException {
    run(Step.WRITE, data, start, length);
  }

  /** Flushes the sink, and with {@code sync} first sends it every byte written so far. */
  public void flush(boolean sync) throws IOException {
    // Wrappers flush as they close, and closing twice must be harmless.
    if (!gate.isShut()) {
      run(sync ? Step.FLUSH : Step.FLUSH_SINK, Empty.BYTES, 0, 0);
    }
  }

  public void finish() throws IOException {
    run(Step.FINISH, Empty.BYTES, 0, 0);
  }

  /** Finishes and closes the sink. If another call is under way, it aborts and says so. */
  public void close() throws IOException {
    if (closing.getAndSet(true)) {
      return;
    }
    try {
      finishUnlessBusy();
    } catch (Throwable e) {
      abortAfter(e);
      throw e;
    }
    abort();
  }

  /** Closes the sink with nothing more written. It never waits for a call that is under way. */
  public void abort() throws IOException {
    closing.set(true);
    gate.shut();
    if (!sinkIsClosed.getAndSet(true)) {
      sink.close();
    }
  }

  public boolean isClosed() {
    return gate.isShut();
  }

  private void finishUnlessBusy() throws IOException {
    if (!gate.tryEnter()) {
      throw new IOException("closed during another call, so the output is not whole");
    }
    try {
      finish();
    } finally {
      gate.exit();
    }
  }

  /** Not try-with-resources, which fails on a sink that throws the same exception again. */
  private void abortAfter(Throwable first) {
    try {
      abort();
    } catch (IOException | RuntimeException e) {
      if (!e.equals(first)) {
        first.addSuppressed(e);
      }
    }
  }

  private void run(Step step, byte[] data, int start, int length) throws IOException {
    gate.enter();
    try {
      if (step == Step.FINISH && finished) {
        return;
      }
      requireSound(step);
      try {
        perform(step, data, start, length);
      } catch (Throwable e) {
        failure = e;
        release();
        if (gate.isShut()) {
          // The sink was closed under this call, and may have failed in any way.
          throw CallGate.closed(e);
        }
        throw e;
      }
    } finally {
      gate.exit();
    }
  }

  private void requireSound(Step step) throws IOException {
    gate.requireOpen();
    if (failure != null) {
      // A new exception, since try-with-resources cannot add one to itself as suppressed.
      throw new IOException("an earlier write failed: " + failure.getMessage(), failure);
    }
    if (finished && (step == Step.WRITE || step == Step.STAGE)) {
      throw new IOException("stream is finished");
    }
  }

  private void perform(Step step, byte[] data, int start, int length) throws IOException {
    if (member == null || step == Step.FLUSH_SINK) {
      sink.flush();
      return;
    }
    stage.drainTo(member);
    switch (step) {
      case WRITE -> member.write(data, start, length);
      case STAGE -> stage.restart();
      case FINISH -> {
        member.finish();
        finished = true;
        release();
      }
      default -> {
        member.flush();
        sink.flush();
      }
    }
  }

  private void release() {
    stage.shut();
    if (member != null) {
      member.release();
      member = null;
    }
  }
}
