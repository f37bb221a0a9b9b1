package io.huffcodec.model.alphabet;

import io.huffcodec.support.bits.Bytes;

/** Cuts bytes into groups of bits, from the high bit of each byte down, and joins them again. */
public final class BitSymbols {
  private BitSymbols() {}

  public static int count(int length, int width) {
    return 8 * length / width;
  }

  public static int leftoverBits(int length, int width) {
    return 8 * length % width;
  }

  /** Returns the bits after the last whole symbol. */
  public static int leftover(byte[] data, int start, int end, int width) {
    int lastTwo = (end - start > 1 ? (data[end - 2] & 0xFF) << 8 : 0) | (data[end - 1] & 0xFF);
    return lastTwo & ((1 << leftoverBits(end - start, width)) - 1);
  }

  /** Takes {@code count} symbols from the bytes at {@code start}. */
  public static void split(byte[] data, int start, int width, char[] symbols, int count) {
    int mask = (1 << width) - 1;
    int held = 0;
    int heldBits = 0;
    for (int i = 0, next = start; i < count; i++) {
      for (; heldBits < width; heldBits += 8) {
        held = (held << 8) | (data[next++] & 0xFF);
      }
      heldBits -= width;
      symbols[i] = (char) ((held >>> heldBits) & mask);
    }
  }

  /** Writes {@code count} symbols and then leftover bits, which together make whole bytes. */
  public static void join(
      char[] symbols, int count, int width, int leftover, int leftoverBits, byte[] out, int start) {
    int i = 0;
    int next = start;
    // The width that the encoder may pick by itself has a quick path.
    for (; width == Character.SIZE && i < count; i++, next += 2) {
      Bytes.putChar(out, next, Character.reverseBytes(symbols[i]));
    }
    int held = 0;
    int heldBits = 0;
    for (; i <= count; i++) {
      held = i < count ? (held << width) | symbols[i] : (held << leftoverBits) | leftover;
      heldBits += i < count ? width : leftoverBits;
      while (heldBits >= 8) {
        heldBits -= 8;
        out[next++] = (byte) (held >>> heldBits);
      }
    }
  }
}
