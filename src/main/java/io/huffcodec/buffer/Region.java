package io.huffcodec.buffer;

import io.huffcodec.bits.Empty;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.Arrays;
import java.util.Objects;

/**
 * A range of a caller's array or buffer, which is read or filled from its start. It is aimed anew
 * for each call, and never moves a buffer's own position.
 */
public final class Region {
  private static final ByteBuffer NO_BUFFER = ByteBuffer.allocate(0);

  // One of the two holds the bytes. The array is used wherever there is one.
  private byte[] array = Empty.BYTES;
  private ByteBuffer buffer = NO_BUFFER;
  private boolean hasArray;

  private int start;
  private int position;
  private int end;

  public void aim(byte[] array, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, array.length);
    this.array = array;
    aim(true, offset, length);
  }

  /** Takes the buffer's remaining bytes. */
  public void aim(ByteBuffer buffer) {
    if (buffer.hasArray()) {
      aim(buffer.array(), buffer.arrayOffset() + buffer.position(), buffer.remaining());
    } else {
      aim(false, buffer.position(), buffer.remaining());
    }
    this.buffer = buffer;
  }

  private void aim(boolean inArray, int offset, int length) {
    hasArray = inArray;
    start = offset;
    position = offset;
    end = offset + length;
  }

  /** Lets go of the caller's memory. */
  public void release() {
    array = Empty.BYTES;
    buffer = NO_BUFFER;
  }

  /** Refuses to be the target for a source that it is known to overlap. */
  @SuppressWarnings("ReferenceEquality") // Buffers with equal content are not the same memory.
  void requireTargetFor(Region source) {
    if (buffer.isReadOnly()) {
      throw new ReadOnlyBufferException();
    }
    boolean shared = hasArray ? array == source.array : buffer == source.buffer;
    if (shared && Math.max(start, source.start) < Math.min(end, source.end)) {
      throw new IllegalArgumentException("the source and the target overlap");
    }
  }

  boolean hasArray() {
    return hasArray;
  }

  byte[] array() {
    return array;
  }

  /** Returns the index of the next byte in the array or buffer. */
  int position() {
    return position;
  }

  int length() {
    return end - start;
  }

  int done() {
    return position - start;
  }

  int remaining() {
    return end - position;
  }

  void advance(int count) {
    position += count;
  }

  void rewind() {
    position = start;
  }

  void get(byte[] target, int offset, int count) {
    if (hasArray) {
      System.arraycopy(array, position, target, offset, count);
    } else {
      buffer.get(position, target, offset, count);
    }
    position += count;
  }

  void put(byte[] source, int offset, int count) {
    if (hasArray) {
      System.arraycopy(source, offset, array, position, count);
    } else {
      buffer.put(position, source, offset, count);
    }
    position += count;
  }

  /** Puts zeros in place of all that was filled. */
  void erase() {
    if (hasArray) {
      Arrays.fill(array, start, position, (byte) 0);
    }
    for (int at = start; !hasArray && at < position; at++) {
      buffer.put(at, (byte) 0);
    }
  }
}
