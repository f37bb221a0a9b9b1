package io.huffcodec.stream;

import io.huffcodec.bits.BitWriter;
import io.huffcodec.bits.Empty;
import io.huffcodec.frame.BlockHead;
import io.huffcodec.frame.BodyEncoder;

/** One block on its way from bytes to a head and a body. It is reused. */
final class EncodeJob {
  final BlockHead head = new BlockHead();
  final BitWriter body = new BitWriter();

  /** Where the writer gathers bytes that do not arrive as a whole block. */
  byte[] buffer = Empty.BYTES;

  private byte[] data = Empty.BYTES;
  private int start;
  private int size;

  void setInput(byte[] data, int start, int size) {
    this.data = data;
    this.start = start;
    this.size = size;
  }

  void encode(BodyEncoder encoder) {
    encoder.encode(data, start, size, head, body);
    // It may be the caller's array.
    data = Empty.BYTES;
  }
}
