package io.huffcodec.model.columns;

import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;

/**
 * Numbers as planes of decimal digit pairs, from the lowest up. A plane has a byte for each number
 * that the plane before has not finished.
 */
public final class NumberPlanes {
  static final int BASE = 100;
  static final int MORE = 0x80;
  static final int MAX_PLANES = 9;

  private NumberPlanes() {}

  /** Writes a range of numbers, and overwrites that range as it goes. */
  public static void write(
      long[] numbers, int from, int to, ByteSequenceWriter planes, BitWriter out) {
    byte[] plane = new byte[to - from + Bytes.SLACK];
    for (int count = to - from; count > 0; ) {
      int unfinished = takePlane(numbers, from, count, plane);
      planes.write(plane, 0, count, out);
      count = unfinished;
    }
  }

  /** Moves what is left of the unfinished numbers to the front, and returns their count. */
  private static int takePlane(long[] numbers, int from, int count, byte[] plane) {
    int i = 0;
    for (; i < count && numbers[from + i] < BASE; i++) {
      plane[i] = (byte) numbers[from + i];
    }
    int unfinished = 0;
    for (; i < count; i++) {
      long number = numbers[from + i];
      long rest = number / BASE;
      int more = (int) (-rest >>> 63);
      plane[i] = (byte) ((int) (number - rest * BASE) + more * MORE);
      numbers[from + unfinished] = rest;
      unfinished += more;
    }
    return unfinished;
  }
}
