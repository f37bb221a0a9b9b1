package io.huffcodec.kernel;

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

  @Override
  public int skipToPair(byte first, byte second, byte[] data, int start, int end) {
    return VectorScans.skipToPair(first, second, data, start, end);
  }

  @Override
  public int splitPlanes(byte[] records, int offset, int length, int width, byte[] planes) {
    try {
      return width == 2
          ? VectorPlanes.splitTwo(records, offset, length, planes)
          : VectorPlanes.splitFour(records, offset, length, planes);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public int mergePlanes(byte[] planes, int length, int width, byte[] records, int offset) {
    try {
      return width == 2
          ? VectorPlanes.mergeTwo(planes, length, records, offset)
          : VectorPlanes.mergeFour(planes, length, records, offset);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public long packStream(
      StreamCode code, byte[] data, int start, int end, byte[] out, int position) {
    try {
      return VectorStream.pack(code, data, start, end, out, position);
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
