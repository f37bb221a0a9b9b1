package io.huffcodec.container.buffer;

import io.huffcodec.support.bits.Buffers;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A range of a caller's array or buffer, which is read or filled from its start. It is aimed anew
 * for each call, and leaves a buffer's own position as it was.
 */
public final class Region {
  // One of the two holds the bytes. The array is used wherever there is one. Between calls both are
  // null, which G1 stores without the memory fence that any other value costs.
  private byte @Nullable [] array;
  private @Nullable ByteBuffer buffer;

  private int start;
  private int position;
  private int end;

  public void aim(byte[] array, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, array.length);
    this.array = array;
    aim(offset, length);
  }

  public void aim(ByteBuffer buffer) {
    if (buffer.hasArray()) {
      aim(buffer.array(), buffer.arrayOffset() + buffer.position(), buffer.remaining());
    } else {
      aim(buffer.position(), buffer.remaining());
    }
    this.buffer = buffer;
  }

  private void aim(int offset, int length) {
    start = offset;
    position = offset;
    end = offset + length;
  }

  void release() {
    array = null;
    buffer = null;
  }

  /** Refuses to be the target for a source that it is known to overlap. */
  @SuppressWarnings("ReferenceEquality") // Buffers with equal content are not the same memory.
  void requireTargetFor(Region source) {
    if (buffer != null && buffer.isReadOnly()) {
      throw new ReadOnlyBufferException();
    }
    boolean shared = hasArray() ? array == source.array : buffer == source.buffer;
    if (shared && Math.max(start, source.start) < Math.min(end, source.end)) {
      throw overlap();
    }
  }

  /** Tells whether this target could overlap a source with no way to know it. */
  boolean mayHideOverlapWith(Region source) {
    return !source.hasArray() && source.buffer().isDirect() != hasArray();
  }

  static IllegalArgumentException overlap() {
    return new IllegalArgumentException("the source and the target overlap");
  }

  boolean hasArray() {
    return array != null;
  }

  byte[] array() {
    return Objects.requireNonNull(array);
  }

  private ByteBuffer buffer() {
    return Objects.requireNonNull(buffer);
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
    if (array != null) {
      System.arraycopy(array, position, target, offset, count);
    } else {
      Buffers.get(buffer(), position, target, offset, count);
    }
    position += count;
  }

  void put(byte[] source, int offset, int count) {
    if (array != null) {
      System.arraycopy(source, offset, array, position, count);
    } else {
      Buffers.put(buffer(), position, source, offset, count);
    }
    position += count;
  }

  /** Puts zeros in place of all that was filled. */
  void erase() {
    if (array != null) {
      Arrays.fill(array, start, position, (byte) 0);
    }
    for (int at = start; array == null && at < position; at++) {
      buffer().put(at, (byte) 0);
    }
  }
}
