package io.huffcodec.model.columns;

import io.huffcodec.format.HuffException;
import io.huffcodec.support.bits.BitReader;

/** Reads the segments within a columns segment, among which matches may stand. */
public interface NestedReader {
  /**
   * Reads one segment, whose matches may copy from index 0 on, and returns where it ends. It may
   * use {@code idle} as scratch space.
   */
  int read(BitReader in, byte[] out, int start, int end, int[] idle) throws HuffException;
}
