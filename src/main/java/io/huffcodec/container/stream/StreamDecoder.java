package io.huffcodec.container.stream;

import io.huffcodec.container.frame.BlockBuffer;
import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.container.frame.RecordReader;
import io.huffcodec.support.bits.Empty;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Hands out the checked bytes of a source's blocks, in order. A failure is final, but a time-out of
 * the source is not a failure. Any thread may call {@link #close}; the rest is for one thread at a
 * time.
 */
public final class StreamDecoder {
  private static final int BUFFERED = 0;

  private final CallGate gate = new CallGate(this::release);

  /** Null once closed or failed. */
  private @Nullable BlockSupply blocks;

  private @Nullable Throwable failure;
  private boolean isFailureUnseen;

  // The block that is being handed out. Closing empties the array and leaves the indexes alone, so
  // reads need no lock: they take the array once, and check the indexes against it.
  private volatile byte[] block = Empty.BYTES;
  private int next;
  private int limit;
  private long entryPoint;

  public StreamDecoder(RecordReader records, DecoderSettings settings, Threading threading) {
    this.blocks = BlockSupply.of(records, settings, threading);
  }

  /** Returns the offset of the last marker before the bytes that were last handed out. */
  public long entryPoint() {
    return entryPoint;
  }

  /** Returns the next byte, or -1 at the end. */
  public int read() throws IOException {
    do {
      byte[] bytes = block;
      int at = next;
      if (at < limit && at < bytes.length) {
        next = at + 1;
        return bytes[at] & 0xFF;
      }
    } while (advance(Empty.BYTES, 0, 0) == BUFFERED);
    return -1;
  }

  /** Returns from 1 to {@code length} bytes, all of one block, or -1 at the end. */
  public int read(byte[] target, int start, int length) throws IOException {
    while (true) {
      byte[] bytes = block;
      int count = Math.min(length, buffered(bytes));
      if (count > 0) {
        System.arraycopy(bytes, next, target, start, count);
        next += count;
        return count;
      }
      int direct = advance(target, start, length);
      if (direct != BUFFERED) {
        return direct;
      }
    }
  }

  /** Hands out bytes until one finds no room, or returns false at the end. */
  public boolean fill(ByteBuffer target) throws IOException {
    do {
      byte[] bytes = block;
      int count = Math.min(target.remaining(), buffered(bytes));
      if (count > 0) {
        target.put(bytes, next, count);
        next += count;
      }
      if (buffered(bytes) > 0) {
        return true;
      }
    } while (advance(Empty.BYTES, 0, 0) == BUFFERED);
    return false;
  }

  /** Passes over from 1 to {@code count} bytes of one block, or returns -1 at the end. */
  public int skip(long count) throws IOException {
    do {
      int skipped = (int) Math.min(count, buffered(block));
      if (skipped > 0) {
        next += skipped;
        return skipped;
      }
    } while (advance(Empty.BYTES, 0, 0) == BUFFERED);
    return -1;
  }

  /**
   * Returns how many bytes can be had without waiting for the source. A failure that no read has
   * met counts as one byte, so that a loop on this method does not take it for the end.
   */
  public int available() throws IOException {
    gate.requireOpen();
    int buffered = buffered(block);
    if (buffered > 0 || !gate.tryEnter()) {
      return buffered;
    }
    try {
      block = Empty.BYTES;
      return blocks != null ? blocks.sizeAtHand() : isFailureUnseen ? 1 : 0;
    } catch (IOException e) {
      fail(e);
      isFailureUnseen = true;
      return 1;
    } catch (Throwable e) {
      fail(e);
      throw e;
    } finally {
      gate.exit();
    }
  }

  public void requireOpen() throws IOException {
    gate.requireOpen();
  }

  /**
   * Stops any threads, and makes every read fail that has not yet ended. It never waits for one.
   */
  public void close() {
    gate.shut();
  }

  private int buffered(byte[] bytes) {
    return bytes.length == 0 ? 0 : limit - next;
  }

  /** Returns the count of bytes decoded straight into the target, {@link #BUFFERED}, or -1. */
  private int advance(byte[] target, int start, int length) throws IOException {
    gate.enter();
    try {
      if (failure != null) {
        isFailureUnseen = false;
        throw failure instanceof IOException same
            ? same
            : new IOException("an earlier read failed", failure);
      }
      gate.requireOpen();
      int result = nextBlock(Objects.requireNonNull(blocks), target, start, length);
      // A source that was closed under this call may have seemed to end.
      gate.requireOpen();
      return result;
    } finally {
      gate.exit();
    }
  }

  private int nextBlock(BlockSupply supply, byte[] target, int start, int length)
      throws IOException {
    // The supply may want to replace it with a larger one.
    block = Empty.BYTES;
    BlockBuffer current;
    try {
      current = supply.next(target, start, length);
    } catch (InterruptedIOException timeOut) {
      throw timeOut;
    } catch (Throwable e) {
      fail(e);
      if (gate.isShut()) {
        throw fail(CallGate.closed(e));
      }
      throw e;
    }
    if (current == null) {
      return -1;
    }
    entryPoint = current.head().entryPoint();
    if (supply.fills(current, start, length)) {
      return current.head().size();
    }
    next = current.start();
    limit = next + current.head().size();
    block = current.bytes();
    return BUFFERED;
  }

  /** Notes the cause before anything is allocated, since the heap may be full. */
  private <T extends Throwable> T fail(T cause) {
    failure = cause;
    release();
    return cause;
  }

  private void release() {
    block = Empty.BYTES;
    if (blocks != null) {
      blocks.close();
      blocks = null;
    }
  }
}
