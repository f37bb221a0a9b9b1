package io.huffcodec.stream;

import io.huffcodec.bits.Empty;
import io.huffcodec.block.EncoderSettings;
import io.huffcodec.frame.BodyEncoder;
import io.huffcodec.frame.RecordWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a stream of bytes into blocks and writes them as one member.
 *
 * <p>A coded block is held until more data or a flush arrives, because its head says which did.
 * Once the gate is shut, no further record is written.
 */
public final class MemberEncoder {
  private static final int MIN_BUFFER = 256;
  private static final int GROWTH = 4;

  private final RecordWriter records;
  private final CallGate gate;
  private final int blockSize;
  private final Deque<EncodeJob> spareJobs = new ArrayDeque<>(1);

  // Several threads have a pipeline. One thread has an encoder, and holds its coded block here.
  private final @Nullable Pipeline<EncodeJob, BodyEncoder> pipeline;
  private @Nullable BodyEncoder encoder;
  private @Nullable EncodeJob coded;

  // The job that is being filled, and its buffer.
  private @Nullable EncodeJob filling;
  private byte[] buffer = Empty.BYTES;
  private int filled;

  public MemberEncoder(
      OutputStream sink, CallGate gate, EncoderSettings settings, Threading threading) {
    this.gate = gate;
    this.records = new RecordWriter(sink);
    this.blockSize = settings.blockSize();
    int capacity = threading.blocksInFlight();
    this.encoder = capacity == 1 ? new BodyEncoder(settings) : null;
    this.pipeline =
        capacity == 1
            ? null
            : new Pipeline<>(
                threading, capacity, () -> new BodyEncoder(settings), EncodeJob::encode);
  }

  public void write(byte[] data, int start, int length) throws IOException {
    for (int next = start, end = start + length; next < end; ) {
      EncodeJob job = filling == null ? startBlock() : filling;
      int taken = Math.min(end - next, blockSize - filled);
      if (taken == blockSize && pipeline == null) {
        submit(job, data, next, taken, false);
      } else {
        gather(job, data, next, taken);
        if (filled == blockSize) {
          submit(job, buffer, 0, filled, false);
        }
      }
      next += taken;
    }
  }

  /** Sends every byte written so far to the sink. */
  public void flush() throws IOException {
    if (filling != null) {
      submit(filling, buffer, 0, filled, true);
    }
    if (coded != null) {
      send(coded, false);
    }
    while (pipeline != null && !pipeline.isEmpty()) {
      send(pipeline.take(), !pipeline.isEmpty());
    }
  }

  /** Ends the member. Afterwards only {@link #release} is allowed. */
  public void finish() throws IOException {
    flush();
    // Dropped first, since a sink in memory may double its array for the end record.
    encoder = null;
    spareJobs.clear();
    gate.requireOpen();
    records.writeEnd();
  }

  /** Stops any threads. Afterwards no other call is allowed. */
  public void release() {
    if (pipeline != null) {
      pipeline.close();
    }
  }

  private EncodeJob startBlock() throws IOException {
    if (coded != null) {
      send(coded, true);
    }
    if (pipeline != null && pipeline.isFull()) {
      send(pipeline.take(), true);
    }
    EncodeJob job = spareJobs.isEmpty() ? new EncodeJob() : spareJobs.pop();
    filling = job;
    buffer = job.buffer;
    return job;
  }

  private void gather(EncodeJob job, byte[] data, int start, int length) {
    if (filled + length > buffer.length) {
      int wanted = Math.max(Math.max(filled + length, MIN_BUFFER), GROWTH * buffer.length);
      buffer = Arrays.copyOf(buffer, Math.min(wanted, blockSize));
      job.buffer = buffer;
    }
    System.arraycopy(data, start, buffer, filled, length);
    filled += length;
  }

  private void submit(EncodeJob job, byte[] data, int start, int size, boolean lastForNow) {
    job.setInput(data, start, size);
    filling = null;
    buffer = Empty.BYTES;
    filled = 0;
    if (pipeline != null) {
      pipeline.submit(job, lastForNow);
    } else {
      job.encode(Objects.requireNonNull(encoder));
      coded = job;
    }
  }

  private void send(EncodeJob job, boolean more) throws IOException {
    gate.requireOpen();
    coded = null;
    records.writeBlock(job.head, job.body.array(), more);
    spareJobs.push(job);
  }
}
