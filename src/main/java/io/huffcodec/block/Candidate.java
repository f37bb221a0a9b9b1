package io.huffcodec.block;

import io.huffcodec.bits.BitWriter;

/** One way to code some bytes. It may keep scratch space, so it serves one thread. */
interface Candidate {
  /**
   * Appends segments for the bytes, unless an estimate says that they would not be worth it.
   *
   * @param sizeToBeat what the segments must stay under to be kept
   * @return whether anything was written
   */
  boolean tryWrite(byte[] data, int start, int end, int sizeToBeat, BitWriter out);
}
