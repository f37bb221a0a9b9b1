package io.huffcodec.huffman.kernel;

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
}
