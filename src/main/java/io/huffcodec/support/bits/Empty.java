package io.huffcodec.support.bits;

/** What buffers start as, so that a stream allocates only those that it uses. */
public final class Empty {
  public static final byte[] BYTES = {};
  public static final char[] CHARS = {};
  public static final int[] INTS = {};
  public static final long[] LONGS = {};

  private Empty() {}
}
