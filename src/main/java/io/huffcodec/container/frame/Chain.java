package io.huffcodec.container.frame;

import java.util.zip.CRC32C;

/** The running check over the heads of blocks, and so over their order and content. */
public final class Chain {
  /** It is odd, so a step loses nothing. Its carries keep changes in two heads from cancelling. */
  private static final int FACTOR = 0x9E3779BB;

  private Chain() {}

  public static int next(int chain, BlockHead head) {
    return (chain + head.digest) * FACTOR;
  }

  static int nextInVersion1(int chain, byte[] head, int start, int length, CRC32C crc) {
    crc.reset();
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      crc.update(chain >>> shift);
    }
    crc.update(head, start, length);
    return (int) crc.getValue();
  }
}
