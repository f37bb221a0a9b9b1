package io.huffcodec.stream;

import io.huffcodec.bits.Empty;
import io.huffcodec.frame.BlockBuffer;
import io.huffcodec.frame.DecoderSettings;
import io.huffcodec.frame.RecordReader;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Hands out the checked bytes of a source's blocks, in order. A failure is final. */
public final class StreamDecoder {
  private final BlockSupply blocks;
  private boolean closed;

  private @Nullable IOException failure;

  // The block that is being handed out.

  private byte[] block = Empty.BYTES;
  private int next;
  private int limit;
  private long entryPoint;

  public StreamDecoder(RecordReader records, DecoderSettings settings, Threading threading) {
    this.blocks = BlockSupply.of(records, settings, threading);
  }

  /** Returns the count of bytes that can be had without touching the source. */
  public int buffered() {
    return limit - next;
  }

  /** Returns the offset of the last marker before the bytes that were last handed out. */
  public long entryPoint() {
    return entryPoint;
  }

  /** Returns the next byte, or -1 at the end. */
  public int read() throws IOException {
    if (next == limit && advance(Empty.BYTES, 0, 0) < 0) {
      return -1;
    }
    return block[next++] & 0xFF;
  }

  /** Returns from 1 to {@code length} bytes, all of one block, or -1 at the end. */
  public int read(byte[] target, int start, int length) throws IOException {
    if (next == limit) {
      int direct = advance(target, start, length);
      if (direct != 0) {
        return direct;
      }
    }
    int count = Math.min(length, limit - next);
    System.arraycopy(block, next, target, start, count);
    next += count;
    return count;
  }

  /** Passes over up to {@code count} bytes of one block, or returns -1 at the end. */
  public int skip(long count) throws IOException {
    if (next == limit && advance(Empty.BYTES, 0, 0) < 0) {
      return -1;
    }
    int skipped = (int) Math.min(count, limit - next);
    next += skipped;
    return skipped;
  }

  /** Stops any threads, and makes every later read fail. */
  public void close() {
    closed = true;
    limit = next;
    blocks.close();
  }

  /** Returns the count of bytes decoded straight into the target, 0 if buffered, -1 at the end. */
  private int advance(byte[] target, int start, int length) throws IOException {
    if (failure != null) {
      throw failure;
    }
    if (closed) {
      throw new IOException("stream is closed");
    }
    try {
      return nextBlock(target, start, length);
    } catch (IOException e) {
      failure = e;
      close();
      throw e;
    } catch (RuntimeException | Error e) {
      failure = new IOException("an earlier read failed", e);
      close();
      throw e;
    }
  }

  private int nextBlock(byte[] target, int start, int length) throws IOException {
    BlockBuffer current = blocks.next(target, start, length);
    if (current == null) {
      return -1;
    }
    entryPoint = current.head().entryPoint();
    if (blocks.fills(current, start, length)) {
      return current.head().size();
    }
    block = current.bytes();
    next = 0;
    limit = current.head().size();
    return 0;
  }
}
