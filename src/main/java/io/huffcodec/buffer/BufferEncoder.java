package io.huffcodec.buffer;

import io.huffcodec.bits.BitWriter;
import io.huffcodec.bits.Bytes;
import io.huffcodec.bits.Empty;
import io.huffcodec.block.EncoderSettings;
import io.huffcodec.frame.BlockHead;
import io.huffcodec.frame.BodyEncoder;
import io.huffcodec.frame.RecordWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Writes the bytes of a source region as one member. It is reused, by one thread at a time. */
public final class BufferEncoder {
  /** No JVM is sure to make a longer array. */
  static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;

  /** What gathers a result of unknown length is kept for the next call, up to this size. */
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

  public final Region source = new Region();
  public final Region target = new Region();

  private final BodyEncoder encoder;
  private final EncoderSettings settings;
  private final int blockSize;
  private final RecordWriter records = new RecordWriter(new Sink());
  private final BlockHead head = new BlockHead();
  private final BitWriter body = new BitWriter();

  /** A block of a source that has no array. */
  private byte[] copy = Empty.BYTES;

  private boolean isGathering;
  private byte[] gathered = Empty.BYTES;
  private int gatheredLength;

  public BufferEncoder(EncoderSettings settings) {
    this.encoder = new BodyEncoder(settings);
    this.settings = settings;
    this.blockSize = settings.blockSize();
  }

  /** Returns the most bytes that a member of so many takes. */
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
    int whole = length / blockSize;
    int rest = length % blockSize;
    long bodies =
        (long) whole * BodyEncoder.maxBodyLength(settings, blockSize)
            + BodyEncoder.maxBodyLength(settings, rest);
    return RecordWriter.maxLength(whole + Integer.signum(rest), bodies);
  }

  /** Returns the count of bytes put in the target. */
  public int encodeToTarget() {
    target.requireTargetFor(source);
    isGathering = false;
    encode();
    return target.done();
  }

  public byte[] encodeToArray() {
    isGathering = true;
    gatheredLength = 0;
    encode();
    return Arrays.copyOf(gathered, gatheredLength);
  }

  /** Lets go of the caller's memory, after every call. */
  public void release() {
    source.release();
    target.release();
    gathered = gathered.length > MAX_KEPT_BYTES ? Empty.BYTES : gathered;
  }

  private void encode() {
    records.restart();
    try {
      while (source.remaining() > 0) {
        encodeBlock(Math.min(source.remaining(), blockSize));
        records.writeBlock(head, body.array(), source.remaining() > 0);
      }
      records.writeEnd();
    } catch (IOException e) {
      throw new IllegalStateException("the sink does no I/O", e);
    }
  }

  private void encodeBlock(int size) {
    if (source.hasArray()) {
      encoder.encode(source.array(), source.position(), size, head, body);
      source.advance(size);
      return;
    }
    if (copy.length < size) {
      copy = new byte[Bytes.capacityFor(size)];
    }
    source.get(copy, 0, size);
    encoder.encode(copy, 0, size, head, body);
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
