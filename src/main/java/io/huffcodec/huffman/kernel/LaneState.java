package io.huffcodec.huffman.kernel;

/** The lanes between two rows, in the form in which both kinds of kernel hand them on. */
public final class LaneState {
  public static final int LANES = 128;

  /** A lane holds one word, and from 0 to 15 bits of reserve after it. */
  static final int WORD_BITS = 16;

  /** The most bytes of words that one row reads or writes. */
  static final int ROW_BYTES = 2 * LANES;

  // By lane: its next 16 bits, the bits after those at the top of a word, and how many those are.
  final short[] fronts = new short[LANES];
  final short[] reserves = new short[LANES];
  final short[] counts = new short[LANES];

  /** Where the next word is read, or where the last was written. */
  int position;

  /** Returns a lane's front above its reserve. */
  int bits(int lane) {
    return (fronts[lane] << WORD_BITS) | (reserves[lane] & 0xFFFF);
  }

  void set(int lane, int bits, int count) {
    fronts[lane] = (short) (bits >>> WORD_BITS);
    reserves[lane] = (short) bits;
    counts[lane] = (short) count;
  }
}
