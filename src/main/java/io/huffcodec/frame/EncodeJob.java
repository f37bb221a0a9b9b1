package io.huffcodec.frame;

import io.huffcodec.bits.BitWriter;
import io.huffcodec.bits.Bytes;
import io.huffcodec.bits.Empty;
import io.huffcodec.block.BlockEncoder;
import io.huffcodec.block.EncoderSettings;
import java.util.zip.CRC32C;

/** One block on its way from bytes to a head and a body. */
final class EncodeJob implements Runnable {
  final BlockHead head = new BlockHead();
  final BitWriter body = new BitWriter();

  /** Where the writer gathers bytes that do not arrive as a whole block. */
  byte[] buffer = Empty.BYTES;

  private final BlockEncoder encoder;
  private final CRC32C crc = new CRC32C();
  private byte[] data = Empty.BYTES;
  private int start;

  EncodeJob(EncoderSettings settings) {
    this.encoder = new BlockEncoder(settings);
  }

  void setInput(byte[] data, int start, int size) {
    this.data = data;
    this.start = start;
    head.size = size;
  }

  @Override
  public void run() {
    head.checksum = Bytes.crc32c(crc, data, start, head.size);
    boolean coded = encoder.encode(data, start, start + head.size, body);
    head.stored = !coded || body.position() > BlockHead.MAX_BODY_LENGTH;
    if (head.stored) {
      body.seek(0);
      body.writeBytes(data, start, head.size);
    }
    head.bodyLength = body.position();
    head.firstMasked = Marker.mask(body.array(), head.bodyLength);
    // It may be the caller's array.
    data = Empty.BYTES;
  }
}
