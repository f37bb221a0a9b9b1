package io.huffcodec.bits;

/** Arithmetic on counts of bits. */
public final class Bits {
  private Bits() {}

  /** Returns how many bits it takes to write {@code value}; none for 0. */
  public static int width(int value) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(value);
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
