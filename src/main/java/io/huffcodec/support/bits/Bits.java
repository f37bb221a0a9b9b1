package io.huffcodec.support.bits;

/** Arithmetic on counts of bits. */
public final class Bits {
  private Bits() {}

  /** Returns how many bits it takes to write {@code value}; none for 0. */
  public static int width(int value) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(value);
  }

  /**
   * Tells whether {@code a < b}, for values that differ by less than 2<sup>31</sup>. As the test of
   * a loop, it keeps the compiler from unrolling, whose set-up costs more than a few turns take.
   */
  public static boolean isBelow(int a, int b) {
    return (a - b) >>> 31 != 0;
  }

  public static int toWholeBytes(long bits) {
    return (int) ((bits + 7) >>> 3);
  }

  public static int gammaBits(int value) {
    return 2 * width(value) - 1;
  }

  public static int varintBytes(int value) {
    return (width(value | 1) + 6) / 7;
  }
}
