package io.huffcodec.frame;

import io.huffcodec.bits.BitWriter;
import io.huffcodec.bits.Bytes;
import io.huffcodec.block.BlockEncoder;
import io.huffcodec.block.EncoderSettings;
import java.util.zip.CRC32C;

/**
 * Turns bytes into a head and a body. It holds the scratch space for that, and so serves one
 * thread.
 */
public final class BodyEncoder {
  private final BlockEncoder segments;
  private final CRC32C crc = new CRC32C();

  public BodyEncoder(EncoderSettings settings) {
    this.segments = new BlockEncoder(settings);
  }

  /** Replaces the content of {@code body}, and sets the fields of the head that describe it. */
  public void encode(byte[] data, int start, int size, BlockHead head, BitWriter body) {
    head.size = size;
    head.checksum = Bytes.crc32c(crc, data, start, size);
    boolean coded = segments.encode(data, start, start + size, body);
    head.stored = !coded || body.position() > BlockHead.MAX_BODY_LENGTH;
    if (head.stored) {
      body.seek(0);
      body.writeBytes(data, start, size);
    }
    head.bodyLength = body.position();
    head.firstMasked = Marker.mask(body.array(), head.bodyLength);
  }
}
