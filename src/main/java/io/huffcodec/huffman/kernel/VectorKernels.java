package io.huffcodec.huffman.kernel;

/** The vector kernels, which {@link KernelChoice} loads by name. */
final class VectorKernels implements Vectors {
  @Override
  public void packRows(
      LaneCode code, LaneState state, byte[] data, int start, int end, byte[] out) {
    try {
      VectorLanes.pack(code, state, data, start, end, out);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public int unpackRows(
      LaneCode code, LaneState state, byte[] in, int limit, byte[] out, int start, int end) {
    try {
      return VectorLanes.unpack(code, state, in, limit, out, start, end);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public int skipMarked(byte[] marks, byte[] data, int start, int end) {
    try {
      return VectorScans.skipMarked(marks, data, start, end);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  /** Method handles declare {@link Throwable}, though none of these throws a checked exception. */
  private static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException runtime ? runtime : new IllegalStateException(thrown);
  }
}
