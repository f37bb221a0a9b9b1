package io.huffcodec.kernel;

/**
 * The vector kernels. Each does the bulk of a job and says how far it came; the plain code does the
 * rest, and the result is the same as if that had done it all.
 */
public interface Vectors {
  /** Packs whole rows of lanes, from the last to the first. */
  void packRows(LaneCode code, LaneState state, byte[] data, int start, int end, byte[] out);

  /**
   * Reads whole rows while all their words are sure to lie before a limit, and returns their end.
   */
  int unpackRows(
      LaneCode code, LaneState state, byte[] in, int limit, byte[] out, int start, int end);

  /** Returns an index before which all bytes from {@code start} on have a mark other than 0. */
  int skipMarked(byte[] marks, byte[] data, int start, int end);

  /** Returns an index before which no two bytes in a row, from {@code start} on, are these. */
  int skipToPair(byte first, byte second, byte[] data, int start, int end);

  /**
   * Moves the first whole records of 2 or 4 bytes to their planes, which lie one after another and
   * have {@code length} bytes in all. Returns how many it has moved, a multiple of 8.
   */
  int splitPlanes(byte[] records, int offset, int length, int width, byte[] planes);

  /** Does the opposite. */
  int mergePlanes(byte[] planes, int length, int width, byte[] records, int offset);

  /**
   * Appends the codewords of the first bytes to a stream that is packed from the low bit up, and
   * returns the bit position after them. They are as many as {@link #wholeSteps} says.
   *
   * @param position the byte where the stream starts
   */
  long packStream(StreamCode code, byte[] data, int start, int end, byte[] out, int position);

  static int wholeSteps(int length) {
    return length & -64;
  }
}
