package io.huffcodec.frame;

import io.huffcodec.bits.Empty;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Hands out the checked bytes of a source's blocks, in order. A failure is final. */
public final class StreamDecoder {
  private final RecordReader records;
  private final DecoderSettings settings;
  private final Pipeline<DecodeJob> pipeline;
  private long outputClaimed;
  private boolean mayReadAhead;
  private boolean ended;
  private boolean closed;

  /** Met while reading ahead, and thrown once the blocks before it are handed out. */
  private @Nullable IOException failureAhead;

  private @Nullable IOException failure;

  // The block that is being handed out.
  private @Nullable DecodeJob current;
  private byte[] block = Empty.BYTES;
  private int next;
  private int limit;
  private long entryPoint;

  public StreamDecoder(RecordReader records, DecoderSettings settings) {
    this.records = records;
    this.settings = settings;
    this.pipeline =
        new Pipeline<>(
            settings.threading(), settings.blocksInFlight(), () -> new DecodeJob(settings, null));
  }

  /** Returns the count of bytes that can be had without touching the source. */
  public int buffered() {
    return limit - next;
  }

  /** Returns the offset of the last marker before the bytes that were last handed out. */
  long entryPoint() {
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
    pipeline.close();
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
      if (current != null) {
        pipeline.giveBack(current);
        current = null;
      }
      return pipeline.isParallel() ? advanceInParallel() : advanceAlone(target, start, length);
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

  private int advanceAlone(byte[] target, int start, int length) throws IOException {
    DecodeJob job = fetch();
    if (job == null) {
      return -1;
    }
    if (job.fits(start, length)) {
      job.decodeInto(target, start);
      handOut(job, Empty.BYTES, 0);
      return job.head().size;
    }
    handOut(job, job.decode(), job.head().size);
    return 0;
  }

  private int advanceInParallel() throws IOException {
    while (failureAhead == null && !pipeline.isFull() && (mayReadAhead || pipeline.isEmpty())) {
      try {
        DecodeJob job = fetch();
        mayReadAhead = job != null && job.head().more;
        if (job == null) {
          break;
        }
        pipeline.submit(job, !mayReadAhead);
      } catch (IOException e) {
        failureAhead = e;
      }
    }
    if (pipeline.isEmpty()) {
      if (failureAhead != null) {
        throw failureAhead;
      }
      pipeline.close();
      return -1;
    }
    DecodeJob job = pipeline.take();
    handOut(job, job.result(), job.head().size);
    return 0;
  }

  /** Reads the next block from the source, or returns null at the end. */
  private @Nullable DecodeJob fetch() throws IOException {
    if (ended) {
      return null;
    }
    DecodeJob job = pipeline.borrow();
    ended = !records.next(job.head());
    if (ended) {
      return null;
    }
    outputClaimed = settings.addOutput(outputClaimed, job.head());
    job.readBody(records);
    return job;
  }

  private void handOut(DecodeJob job, byte[] bytes, int size) {
    current = job;
    entryPoint = job.head().entryPoint;
    block = bytes;
    next = 0;
    limit = size;
  }
}
