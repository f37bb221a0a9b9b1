package io.huffcodec.container.buffer;

import io.huffcodec.container.frame.BlockCutter;
import io.huffcodec.container.frame.BodyEncoder;
import io.huffcodec.container.frame.Linker;
import io.huffcodec.container.frame.Linker.Sequel;
import io.huffcodec.container.frame.OutgoingBlock;
import io.huffcodec.container.frame.RecordWriter;
import io.huffcodec.segment.choosing.EncoderSettings;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Writes the bytes of a source region as one member. It is reused. */
public final class BufferEncoder {
  /** No JVM is sure to make a longer array. */
  static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;

  /** The buffer for a result of unknown length is kept for the next call, up to this size. */
  private static final int MAX_KEPT_BYTES = 8 << 20;

  /** Fills the target, or with no target gathers the bytes. */
  private final class Sink extends OutputStream {
    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] data, int offset, int length) {
      if (isGathering) {
        gather(data, offset, length);
      } else if (length <= target.remaining()) {
        target.put(data, offset, length);
      } else {
        throw new IllegalArgumentException(
            ("the target of " + target.length() + " bytes is too small; ")
                + (bound(source.length()) + " are always enough for this source"));
      }
    }
  }

  /** All that a failure could leave half changed. */
  private final class Scratch {
    private final BodyEncoder encoder = new BodyEncoder(settings);
    private final RecordWriter records = new RecordWriter(new Sink(), settings);
    private final Linker linker = new Linker(settings);
    private final OutgoingBlock block = new OutgoingBlock();

    // In the block's buffer: the bytes that were read from a source with no array, and not taken.
    private int heldStart;
    private int held;

    void writeMember() throws IOException {
      records.restart();
      linker.startMember();
      for (int left = source.remaining(); left > 0; ) {
        left -= source.hasArray() ? takeFromArray(left) : takeFromBuffer(left);
        encoder.encode(block);
        records.writeBlock(block, left > 0);
      }
      // Before the end record, so that a member of wrong bytes never looks whole.
      guard.requireReadIntact();
      records.writeEnd();
    }

    private int takeFromArray(int left) {
      int size = link(source.array(), source.position(), left);
      source.advance(size);
      return size;
    }

    private int takeFromBuffer(int left) {
      int wanted = Math.min(left, blockSize);
      if (block.buffer.length < wanted) {
        block.buffer = new byte[Bytes.capacityFor(wanted)];
      }
      System.arraycopy(block.buffer, heldStart, block.buffer, 0, held);
      guard.get(block.buffer, held, wanted - held);
      int size = link(block.buffer, 0, left);
      heldStart = size;
      held = wanted - size;
      return size;
    }

    /** Readies the next block, and returns its size. */
    private int link(byte[] data, int start, int left) {
      int size = left < blockSize ? left : BlockCutter.cut(settings, data, start);
      linker.link(data, start, size, size == left ? Sequel.END : Sequel.MORE, false, block);
      return size;
    }
  }

  private final BufferCall call = new BufferCall();
  private final Region source = call.source;
  private final Region target = call.target;
  private final SourceGuard guard = new SourceGuard(source);
  private final EncoderSettings settings;
  private final int blockSize;

  /** Null at first, and after a failure. */
  private @Nullable Scratch scratch;

  private boolean isGathering;
  private byte[] gathered = Empty.BYTES;
  private int gatheredLength;

  public BufferEncoder(EncoderSettings settings) {
    this.settings = settings;
    this.blockSize = settings.blockSize();
  }

  /** Starts a call. All methods but {@link #maxLength} need one that is not yet closed. */
  public BufferCall begin() {
    return call.begin();
  }

  /** Returns the most bytes that a member takes for {@code length} bytes of input. */
  public int maxLength(int length) {
    if (length < 0) {
      throw new IllegalArgumentException("length " + length + " is negative");
    }
    long bound = bound(length);
    if (bound > MAX_ARRAY_LENGTH) {
      throw new IllegalArgumentException(length + " bytes may not fit an array when compressed");
    }
    return (int) bound;
  }

  private long bound(int length) {
    int size = BlockCutter.leastSize(settings);
    int whole = length / size;
    int rest = length % size;
    long bodies =
        (long) whole * BodyEncoder.maxBodyLength(settings, size)
            + BodyEncoder.maxBodyLength(settings, rest);
    long forRanges = settings.prepares() ? length / BodyEncoder.BYTES_FOR_GROWTH : 0;
    return RecordWriter.maxLength(settings, whole + Integer.signum(rest), bodies + forRanges);
  }

  /** Returns the count of bytes put in the target. */
  public int encodeToTarget() {
    target.requireTargetFor(source);
    // A lone block is read whole before anything is written.
    guard.start(source.length() > blockSize && target.mayHideOverlapWith(source));
    isGathering = false;
    encode();
    return target.done();
  }

  public byte[] encodeToArray() {
    guard.start(false);
    isGathering = true;
    gatheredLength = 0;
    try {
      encode();
      return Arrays.copyOf(gathered, gatheredLength);
    } finally {
      gathered = gathered.length > MAX_KEPT_BYTES ? Empty.BYTES : gathered;
    }
  }

  private void encode() {
    if (scratch == null) {
      scratch = new Scratch();
    }
    boolean whole = false;
    try {
      scratch.writeMember();
      whole = true;
    } catch (IOException e) {
      throw new IllegalStateException("the sink does no I/O", e);
    } finally {
      if (!whole) {
        scratch = null;
      }
    }
  }

  private void gather(byte[] data, int offset, int length) {
    long needed = (long) gatheredLength + length;
    if (needed > MAX_ARRAY_LENGTH) {
      throw new IllegalArgumentException("the compressed bytes do not fit an array");
    }
    if (needed > gathered.length) {
      gathered = Arrays.copyOf(gathered, (int) Math.min(needed + needed / 2, MAX_ARRAY_LENGTH));
    }
    System.arraycopy(data, offset, gathered, gatheredLength, length);
    gatheredLength += length;
  }
}
