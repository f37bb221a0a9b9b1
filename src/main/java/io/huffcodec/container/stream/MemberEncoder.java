package io.huffcodec.container.stream;

import io.huffcodec.container.frame.BlockCutter;
import io.huffcodec.container.frame.BodyEncoder;
import io.huffcodec.container.frame.Linker;
import io.huffcodec.container.frame.Linker.Sequel;
import io.huffcodec.container.frame.OutgoingBlock;
import io.huffcodec.container.frame.RecordWriter;
import io.huffcodec.segment.choosing.EncoderSettings;
import io.huffcodec.support.bits.Empty;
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
  private final EncoderSettings settings;
  private final int blockSize;
  private final boolean copiesBlocks;
  private final Deque<OutgoingBlock> spareJobs = new ArrayDeque<>(1);

  // Several threads have a pipeline. One thread has an encoder, and holds its coded block here.
  private final @Nullable Pipeline<OutgoingBlock, BodyEncoder> pipeline;
  private @Nullable BodyEncoder encoder;
  private @Nullable OutgoingBlock coded;

  /** Null once the last block is coded. */
  private @Nullable Linker linker;

  // The job that is being filled, and its buffer. If blocks are copied, all jobs share a buffer.
  private @Nullable OutgoingBlock filling;
  private byte[] buffer = Empty.BYTES;
  private int filled;

  public MemberEncoder(
      OutputStream sink, CallGate gate, EncoderSettings settings, Threading threading) {
    this.gate = gate;
    this.records = new RecordWriter(sink, settings);
    this.settings = settings;
    this.blockSize = settings.blockSize();
    this.linker = new Linker(settings);
    this.copiesBlocks = settings.hasHistory();
    int capacity = threading.blocksInFlight();
    this.encoder = capacity == 1 ? new BodyEncoder(settings) : null;
    this.pipeline =
        capacity == 1
            ? null
            : new Pipeline<>(
                threading,
                capacity,
                () -> new BodyEncoder(settings),
                (block, coder) -> coder.encode(block));
  }

  public void write(byte[] data, int start, int length) throws IOException {
    for (int next = start, end = start + length; next < end; ) {
      OutgoingBlock job = filling == null ? startBlock() : filling;
      int taken = Math.min(end - next, blockSize - filled);
      if (taken == blockSize && (pipeline == null || copiesBlocks)) {
        taken = BlockCutter.cut(settings, data, next);
        submit(job, data, next, taken, Sequel.MORE);
      } else {
        gather(job, data, next, taken);
        if (filled == blockSize) {
          int size = BlockCutter.cut(settings, buffer, 0);
          submit(job, buffer, 0, size, Sequel.MORE);
          // What the cut has left starts the next block.
          write(buffer, size, blockSize - size);
        }
      }
      next += taken;
    }
  }

  /** Sends every byte written so far to the sink. */
  public void flush() throws IOException {
    flush(Sequel.FLUSH);
  }

  private void flush(Sequel sequel) throws IOException {
    if (filling != null) {
      submit(filling, buffer, 0, filled, sequel);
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
    flush(Sequel.END);
    // Dropped first, since a sink in memory may double its array for the end record.
    encoder = null;
    linker = null;
    buffer = Empty.BYTES;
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

  private OutgoingBlock startBlock() throws IOException {
    if (coded != null) {
      send(coded, true);
    }
    if (pipeline != null && pipeline.isFull()) {
      send(pipeline.take(), true);
    }
    OutgoingBlock job = spareJobs.isEmpty() ? new OutgoingBlock() : spareJobs.pop();
    filling = job;
    buffer = copiesBlocks ? buffer : job.buffer;
    return job;
  }

  private void gather(OutgoingBlock job, byte[] data, int start, int length) {
    if (filled + length > buffer.length) {
      int wanted = Math.max(Math.max(filled + length, MIN_BUFFER), GROWTH * buffer.length);
      buffer = Arrays.copyOf(buffer, Math.min(wanted, blockSize));
      job.buffer = copiesBlocks ? Empty.BYTES : buffer;
    }
    System.arraycopy(data, start, buffer, filled, length);
    filled += length;
  }

  private void submit(OutgoingBlock job, byte[] data, int start, int size, Sequel sequel) {
    boolean isBusy = pipeline != null && !pipeline.isEmpty();
    Objects.requireNonNull(linker).link(data, start, size, sequel, isBusy, job);
    filling = null;
    filled = 0;
    if (pipeline != null) {
      pipeline.submit(job, false, sequel != Sequel.MORE);
    } else {
      Objects.requireNonNull(encoder).encode(job);
      coded = job;
    }
  }

  private void send(OutgoingBlock job, boolean more) throws IOException {
    gate.requireOpen();
    coded = null;
    records.writeBlock(job, more);
    spareJobs.push(job);
  }
}
