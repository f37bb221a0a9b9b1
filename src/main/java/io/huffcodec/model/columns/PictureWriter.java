package io.huffcodec.model.columns;

import io.huffcodec.support.bits.Bytes;

/** Puts the digits of a number into the places of a picture, eight bytes at a time. */
final class PictureWriter {
  private static final int EIGHT_DIGITS = 100_000_000;

  /**
   * For each set of places among eight bytes, four masks. Digits that stand side by side reach
   * their places by moves of 4, 2 and 1 bytes, and the first three masks say where each move lands.
   * The last is the places themselves.
   */
  private static final long[] MOVES = new long[4 << Byte.SIZE];

  static {
    for (int places = 0; places < 1 << Byte.SIZE; places++) {
      for (int rest = places, digit = 0; rest != 0; rest &= rest - 1, digit++) {
        int place = Integer.numberOfTrailingZeros(rest);
        int at = digit;
        for (int move = 0; move < 3; move++) {
          int distance = (place - digit) & (4 >>> move);
          at += distance;
          MOVES[4 * places + move] |= distance == 0 ? 0 : 0xFFL << (Byte.SIZE * at);
        }
        MOVES[4 * places + 3] |= 0xFFL << (Byte.SIZE * place);
      }
    }
  }

  private PictureWriter() {}

  /** Returns a bit for each place of a picture, the lowest for the first of its last 64 bytes. */
  static long places(byte[] bytes, int picture) {
    int length = Slice.length(picture);
    int reach = Math.min(length, Digits.REACH);
    int first = Slice.start(picture) + length - reach;
    long places = 0;
    for (int i = reach - 1; i >= 0 && Long.bitCount(places) < Digits.MAX_PLACES; i--) {
      places |= (bytes[first + i] == '0' ? 1L : 0) << i;
    }
    return places;
  }

  /** Copies a picture to {@code to}, with a number that fits its {@code count} places. */
  static void write(byte[] bytes, int picture, long places, int count, long number, int to) {
    if (Slice.length(picture) <= Long.BYTES) {
      long digits = spread(eightDigits(number) >>> (-Byte.SIZE * count), (int) places & 0xFF);
      Bytes.putLong(bytes, to, Bytes.getLong(bytes, Slice.start(picture)) | digits);
    } else {
      writeLong(bytes, picture, places, count, number, to);
    }
  }

  private static void writeLong(
      byte[] bytes, int picture, long places, int count, long number, int to) {
    int from = Slice.start(picture);
    int length = Slice.length(picture);
    int at = Math.max(length - Digits.REACH, 0);
    if (at > 0) {
      ValueCopies.copy(bytes, from, bytes, to, at);
    }
    long digits;
    long later = 0;
    if (count <= Long.BYTES) {
      digits = eightDigits(number) >>> (-Byte.SIZE * count);
    } else {
      long high = number / EIGHT_DIGITS;
      long low = eightDigits(number - high * EIGHT_DIGITS);
      digits = (eightDigits(high) >>> (-Byte.SIZE * count)) | (low << 1 << (Byte.SIZE * count - 1));
      later = low >>> (-Byte.SIZE * count);
    }
    for (long rest = places; ; rest >>>= Byte.SIZE) {
      int eight = (int) rest & 0xFF;
      Bytes.putLong(bytes, to + at, Bytes.getLong(bytes, from + at) | spread(digits, eight));
      if ((at += Long.BYTES) >= length) {
        return;
      }
      // In two steps, since a shift by 64 would be none.
      int half = Integer.bitCount(eight) * (Byte.SIZE / 2);
      digits = (digits >>> half >>> half) | (later << (32 - half) << (32 - half));
      later = later >>> half >>> half;
    }
  }

  private static long spread(long digits, int places) {
    long moved = digits ^ ((digits ^ (digits << 32)) & MOVES[4 * places]);
    moved ^= (moved ^ (moved << 16)) & MOVES[4 * places + 1];
    moved ^= (moved ^ (moved << 8)) & MOVES[4 * places + 2];
    return moved & MOVES[4 * places + 3];
  }

  /** Returns a byte for each digit, the most significant lowest. It divides all parts at once. */
  private static long eightDigits(long number) {
    long upper = (number * 109_951_163) >>> 40;
    long fours = upper | ((number - upper * 10_000) << 32);
    long hundreds = ((fours * 10_486) >>> 20) & 0x0000007F0000007FL;
    long twos = hundreds | ((fours - hundreds * 100) << 16);
    long tens = ((twos * 103) >>> 10) & 0x000F000F000F000FL;
    return tens | ((twos - tens * 10) << 8);
  }
}
