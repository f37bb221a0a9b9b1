package io.huffcodec.container.frame;

import io.huffcodec.support.bits.Bytes;
import java.util.zip.CRC32C;

/** The running check over the heads of a member's blocks, and so over their order and content. */
final class Chain {
  private final byte[] buffer = new byte[Integer.BYTES + BlockHead.MAX_LENGTH];

  int value;

  void add(byte[] head, int start, int length, CRC32C crc) {
    Bytes.putInt(buffer, 0, value);
    System.arraycopy(head, start, buffer, Integer.BYTES, length);
    value = Bytes.crc32c(crc, buffer, 0, Integer.BYTES + length);
  }
}
