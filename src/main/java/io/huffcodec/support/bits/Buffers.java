package io.huffcodec.support.bits;

import java.nio.Buffer;
import java.nio.ByteBuffer;

/** Stands in for the methods of {@link ByteBuffer} that Android's API lacks. */
public final class Buffers {
  private Buffers() {}

  /** Android declares {@code position}, {@code flip} and the like only as {@link Buffer} does. */
  public static Buffer base(ByteBuffer buffer) {
    return buffer;
  }

  /** Copies from an index. The position is moved and put back, since a duplicate is garbage. */
  public static void get(ByteBuffer buffer, int index, byte[] target, int offset, int count) {
    int position = buffer.position();
    base(buffer).position(index);
    try {
      buffer.get(target, offset, count);
    } finally {
      base(buffer).position(position);
    }
  }

  /** Copies to an index, and likewise leaves the position as it was. */
  public static void put(ByteBuffer buffer, int index, byte[] source, int offset, int count) {
    int position = buffer.position();
    base(buffer).position(index);
    try {
      buffer.put(source, offset, count);
    } finally {
      base(buffer).position(position);
    }
  }
}
