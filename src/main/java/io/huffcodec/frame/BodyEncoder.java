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
  // Where coding is forced, a byte can cost a leaf of the widest table, and a codeword.
  private static final int FORCED_GROWTH = 8;
  private static final int FORCED_TABLE_BYTES = 2048;

  private final BlockEncoder segments;
  private final boolean forcesCoding;
  private final CRC32C crc = new CRC32C();

  public BodyEncoder(EncoderSettings settings) {
    this.segments = new BlockEncoder(settings);
    this.forcesCoding = settings.style().forcesCoding();
  }

  /** Returns the most bytes that the body of a block of this size takes. */
  public int maxBodyLength(int size) {
    long forced = size == 0 ? 0 : (long) FORCED_GROWTH * size + FORCED_TABLE_BYTES;
    return forcesCoding ? (int) Math.min(forced, BlockHead.MAX_BODY_LENGTH) : size;
  }

  /** Replaces the content of {@code body}, and sets the fields of the head that describe it. */
  public void encode(byte[] data, int start, int size, BlockHead head, BitWriter body) {
    head.size = size;
    head.checksum = Bytes.crc32c(crc, data, start, size);
    boolean coded = segments.encode(data, start, start + size, body);
    head.stored = !coded || body.position() > maxBodyLength(size);
    if (head.stored) {
      body.seek(0);
      body.writeBytes(data, start, size);
    }
    head.bodyLength = body.position();
    head.firstMasked = Marker.mask(body.array(), head.bodyLength);
  }
}
