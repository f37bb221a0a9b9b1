package io.huffcodec.support.bits;

import java.util.Arrays;

/** A growing buffer that is filled from the high bit of each byte down. */
public final class BitWriter {
  private byte[] array = Empty.BYTES;
  private int position;

  // The low pendingBits bits of pending are the start of the byte at position, and are stored.
  private long pending;
  private int pendingBits;

  /** Writes a value of 0 to 57 bits, which has no higher bit set. */
  public void writeBits(long value, int count) {
    reserve(0);
    pending = (pending << count) | value;
    pendingBits += count;
    Bytes.putLongBigEndian(array, position, pending << -pendingBits);
    position += pendingBits >>> 3;
    pendingBits &= 7;
  }

  /** Writes a positive value in Elias-gamma code. */
  public void writeGamma(int value) {
    writeBits(value, Bits.gammaBits(value));
  }

  public void padToByte() {
    writeBits(0, -pendingBits & 7);
  }

  public void writeByte(int value) {
    writeBits(value & 0xFF, Byte.SIZE);
  }

  public void writeInt(int value) {
    writeBits(Integer.toUnsignedLong(Integer.reverseBytes(value)), Integer.SIZE);
  }

  public void writeVarint(long value) {
    long rest = value;
    for (; rest >= 0x80; rest >>>= 7) {
      writeByte((int) rest | 0x80);
    }
    writeByte((int) rest);
  }

  /** Copies bytes to a byte boundary. */
  public void writeBytes(byte[] source, int offset, int length) {
    reserve(length);
    System.arraycopy(source, offset, array, position, length);
    position += length;
  }

  /** Makes room for {@code length} more bytes and the slack after them. */
  public void reserve(int length) {
    int needed = position + length + Bytes.SLACK;
    if (needed > array.length) {
      grow(needed);
    }
  }

  private void grow(int needed) {
    array = Arrays.copyOf(array, Bytes.capacityFor(Math.max(needed, 2 * array.length + 64)));
  }

  /** Returns the buffer itself, which the next write may replace. */
  public byte[] array() {
    return array;
  }

  /** Returns the count of whole bytes written. */
  public int position() {
    return position;
  }

  public long bitPosition() {
    return 8L * position + pendingBits;
  }

  /** Moves to a byte boundary: back to drop output, or on past bytes stored in the array. */
  public void seek(int newPosition) {
    position = newPosition;
    pendingBits = 0;
  }

  /** Of the bytes from {@code first} to {@code second}, and those after them, keeps the fewer. */
  public void keepShorter(int first, int second) {
    int length = position - second;
    if (length < second - first) {
      System.arraycopy(array, second, array, first, length);
      seek(first + length);
    } else {
      seek(second);
    }
  }

  public byte[] toByteArray() {
    return Arrays.copyOf(array, position);
  }
}
