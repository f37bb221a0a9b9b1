package io.huffcodec.support.bits;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffUnsupportedException;

/** Reads an array from the high bit of each byte down, and refuses to pass its limit. */
public final class BitReader {
  /** Input must end at or before this index of its array, so that counts of bits fit an int. */
  public static final int MAX_END = 1 << 27;

  private static final int MAX_GAMMA_ZEROS = 16;
  private static final int MAX_VARINT_BITS = 28;

  private byte[] array = Empty.BYTES;
  private int bitPosition;
  private int bitLimit;
  private long origin;

  /**
   * Starts on the first {@code length} bytes of an array that has {@link Bytes#SLACK} more.
   *
   * @param origin the array's offset in the whole input, for errors
   */
  public void reset(byte[] array, int length, long origin) {
    reset(array, 0, length, origin);
  }

  /** Does the same from an index on, whose offset in the whole input is {@code origin}. */
  public void reset(byte[] array, int start, int length, long origin) {
    this.array = array;
    this.bitPosition = 8 * start;
    this.bitLimit = 8 * (start + length);
    this.origin = origin - start;
  }

  /** Returns the next 57 bits or more at the top of a long. Those past the limit are arbitrary. */
  public long peek() {
    return Bytes.getLongBigEndian(array, bitPosition >>> 3) << (bitPosition & 7);
  }

  /** Does the same from any later bit, even one past the limit. */
  public long peekAt(int bit) {
    return wordAt(bit >>> 3) << (bit & 7);
  }

  /** Returns the 64 bits from a byte on. Those past the limit are arbitrary. */
  public long wordAt(int index) {
    return Bytes.getLongBigEndian(array, Math.min(index, limit()));
  }

  public void skipBits(int count) throws HuffCorruptException {
    if (count > bitLimit - bitPosition) {
      throw corrupt("data runs past the end of its block");
    }
    bitPosition += count;
  }

  /** Reads 0 to 32 bits. */
  public int readBits(int count) throws HuffCorruptException {
    long peeked = peek();
    skipBits(count);
    return (int) (peeked >>> 1 >>> (63 - count));
  }

  public boolean readBit() throws HuffCorruptException {
    return readBits(1) == 1;
  }

  /** Reads an Elias-gamma code, whose value is from 1 to 131,071. */
  public int readGamma() throws HuffCorruptException {
    int zeros = Long.numberOfLeadingZeros(peek());
    if (zeros > MAX_GAMMA_ZEROS) {
      // Those zeros may be slack, and the error must not depend on what lies there.
      skipBits(MAX_GAMMA_ZEROS + 1);
      throw corrupt("gamma code is too long");
    }
    return readBits(2 * zeros + 1);
  }

  public void skipPadding() throws HuffCorruptException {
    if (readBits(-bitPosition & 7) != 0) {
      throw corrupt("padding is not zero");
    }
  }

  /** Skips the padding after bits that fill each byte from its low bit up. */
  public void skipLowEndPadding() throws HuffCorruptException {
    int used = bitPosition & 7;
    int last = array[position()] & 0xFF;
    skipBits(-used & 7);
    if (used != 0 && last >>> used != 0) {
      throw corrupt("padding is not zero");
    }
  }

  public int readByte() throws HuffCorruptException {
    return readBits(Byte.SIZE);
  }

  public int readInt() throws HuffCorruptException {
    return Integer.reverseBytes(readBits(Integer.SIZE));
  }

  /** Reads a varint below 2<sup>28</sup>: no count inside a block is larger. */
  public int readVarint() throws HuffCorruptException {
    return (int) readVarint(MAX_VARINT_BITS);
  }

  /** Reads a varint of up to {@code bits} bits, a multiple of 7. */
  public long readVarint(int bits) throws HuffCorruptException {
    long value = 0;
    for (int shift = 0; shift < bits; shift += 7) {
      int next = readByte();
      value |= (next & 0x7FL) << shift;
      if (next == 0 && shift > 0) {
        throw corrupt("varint is not in its shortest form");
      }
      if (next < 0x80) {
        return value;
      }
    }
    throw corrupt("varint is too large");
  }

  /** Copies up to 4 MiB from a byte boundary. */
  public void readBytes(byte[] target, int offset, int length) throws HuffCorruptException {
    int start = position();
    skipBits(8 * length);
    System.arraycopy(array, start, target, offset, length);
  }

  public byte[] array() {
    return array;
  }

  public int position() {
    return bitPosition >>> 3;
  }

  /** Goes back to an earlier {@link #position}. */
  public void rewindTo(int position) {
    bitPosition = 8 * position;
  }

  public int bitPosition() {
    return bitPosition;
  }

  public int limit() {
    return bitLimit >>> 3;
  }

  /** Returns the position in the whole input. */
  public long offset() {
    return origin + position();
  }

  public HuffCorruptException corrupt(String reason) {
    return new HuffCorruptException(reason, offset());
  }

  /** Refuses the id in the byte just read. */
  public HuffUnsupportedException unsupported(String field, int id) {
    return new HuffUnsupportedException("unknown " + field + " " + id, offset() - 1);
  }
}
