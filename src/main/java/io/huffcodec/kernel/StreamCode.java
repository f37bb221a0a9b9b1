package io.huffcodec.kernel;

/**
 * A code for bytes as {@link Vectors#packStream} takes it, with its room to work. For one thread.
 */
public final class StreamCode {
  /** The symbols whose codewords are joined at a time. */
  static final int BATCH = 512;

  private static final int SYMBOLS = 256;

  /** By symbol: its codeword above four bits of length. First the low bytes, then the high. */
  final byte[] entries = new byte[2 * SYMBOLS];

  /** A batch of codewords, joined in fours. */
  final long[] fours = new long[BATCH / 4];

  /** Sets a symbol's codeword of up to 11 bits, whose first bit is the lowest. */
  public void put(int symbol, int codeword, int length) {
    int entry = (codeword << 4) | length;
    entries[symbol] = (byte) entry;
    entries[SYMBOLS + symbol] = (byte) (entry >>> Byte.SIZE);
  }
}
