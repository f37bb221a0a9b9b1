package io.huffcodec.support.bits;

/** Arithmetic on the eight bytes of a long, each modulo 256. */
public final class Bytewise {
  private static final long HIGH_BITS = 0x8080808080808080L;

  private Bytewise() {}

  public static long add(long a, long b) {
    return ((a & ~HIGH_BITS) + (b & ~HIGH_BITS)) ^ ((a ^ b) & HIGH_BITS);
  }

  public static int countEqual(long a, long b) {
    long difference = a ^ b;
    return Long.bitCount(~(((difference & ~HIGH_BITS) + ~HIGH_BITS) | difference) & HIGH_BITS);
  }

  public static long subtract(long a, long b) {
    return ((a | HIGH_BITS) - (b & ~HIGH_BITS)) ^ (~(a ^ b) & HIGH_BITS);
  }
}
