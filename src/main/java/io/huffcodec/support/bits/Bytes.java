package io.huffcodec.support.bits;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;

/** Unaligned loads and stores on byte arrays: little-endian unless the name says otherwise. */
public final class Bytes {
  /** Spare bytes after the data in an array, so that an 8-byte access may start at its end. */
  public static final int SLACK = Long.BYTES;

  private static final VarHandle CHAR =
      MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle INT =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle LONG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Bytes() {}

  public static char getChar(byte[] array, int index) {
    return (char) CHAR.get(array, index);
  }

  public static void putChar(byte[] array, int index, char value) {
    CHAR.set(array, index, value);
  }

  public static int getInt(byte[] array, int index) {
    return (int) INT.get(array, index);
  }

  public static void putInt(byte[] array, int index, int value) {
    INT.set(array, index, value);
  }

  public static long getLong(byte[] array, int index) {
    return (long) LONG.get(array, index);
  }

  public static void putLong(byte[] array, int index, long value) {
    LONG.set(array, index, value);
  }

  public static long getLongBigEndian(byte[] array, int index) {
    return Long.reverseBytes(getLong(array, index));
  }

  public static void putLongBigEndian(byte[] array, int index, long value) {
    putLong(array, index, Long.reverseBytes(value));
  }

  /** Returns a long with a value from 0 to 255 in each of its bytes. */
  public static long eightOf(int value) {
    return value * 0x0101010101010101L;
  }

  /**
   * Fills a range, and up to {@link #SLACK} bytes past it. For a few bytes that is one store, where
   * the loops of {@code Arrays.fill} would mispredict.
   */
  public static void fillPast(byte[] array, int start, int end, long eight) {
    int at = start;
    do {
      putLong(array, at, eight);
      at += Long.BYTES;
    } while (Bits.isBelow(at, end));
  }

  /** Returns a long whose lowest set bit is in the first byte of the word that is zero. */
  public static long firstZero(long word) {
    return (word - eightOf(1)) & ~word & eightOf(0x80);
  }

  /** Returns the first index of a byte, or {@code end}. The array has {@link #SLACK} after that. */
  public static int indexOf(byte[] array, int start, int end, int value) {
    for (int at = start; Bits.isBelow(at, end); at += Long.BYTES) {
      long found = firstZero(getLong(array, at) ^ eightOf(value));
      if (found != 0) {
        return Math.min(at + (Long.numberOfTrailingZeros(found) >>> 3), end);
      }
    }
    return end;
  }

  /**
   * Returns the first index of either byte. One of them must occur, with {@link #SLACK} after it.
   */
  public static int indexOfEither(byte[] array, int start, int one, int other) {
    for (int at = start; ; at += Long.BYTES) {
      long word = getLong(array, at);
      long found = firstZero(word ^ eightOf(one)) | firstZero(word ^ eightOf(other));
      if (found != 0) {
        return at + (Long.numberOfTrailingZeros(found) >>> 3);
      }
    }
  }

  /** Rounds up by at most an eighth, so that slowly growing needs seldom cause an allocation. */
  public static int capacityFor(int needed) {
    int step = Math.max(Integer.highestOneBit(needed) >>> 3, 1);
    return (needed + step - 1) & -step;
  }

  public static int crc32c(CRC32C crc, byte[] array, int offset, int length) {
    crc.reset();
    crc.update(array, offset, length);
    return (int) crc.getValue();
  }
}
