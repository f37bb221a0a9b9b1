package io.huffcodec.frame;

import io.huffcodec.bits.BitWriter;
import io.huffcodec.bits.Bytes;
import io.huffcodec.block.BlockEncoder;
import io.huffcodec.block.EncoderSettings;
import java.util.Arrays;
import java.util.zip.CRC32C;

/**
 * Turns bytes into a head and a body. It holds the scratch space for that, and so serves one
 * thread.
 */
public final class BodyEncoder {
  // Where coding is forced, a byte can cost a leaf of the widest table, and a codeword.
  private static final int FORCED_GROWTH = 8;
  private static final int FORCED_TABLE_BYTES = 2048;

  /** A block that starts later is copied, so that no coder's index can overflow past its end. */
  private static final int LAST_SAFE_START = Integer.MAX_VALUE - 4 * BlockHead.MAX_SIZE;

  private final BlockEncoder segments;
  private final EncoderSettings settings;
  private final CRC32C crc = new CRC32C();

  public BodyEncoder(EncoderSettings settings) {
    this.segments = new BlockEncoder(settings);
    this.settings = settings;
  }

  /** Returns the most bytes that the body of a block of this size takes. */
  public static int maxBodyLength(EncoderSettings settings, int size) {
    long forced = size == 0 ? 0 : (long) FORCED_GROWTH * size + FORCED_TABLE_BYTES;
    return settings.style().forcesCoding()
        ? (int) Math.min(forced, BlockHead.MAX_BODY_LENGTH)
        : size;
  }

  /** Replaces the content of {@code body}, and sets the fields of the head that describe it. */
  public void encode(byte[] data, int start, int size, BlockHead head, BitWriter body) {
    if (start > LAST_SAFE_START) {
      encode(Arrays.copyOfRange(data, start, start + size), 0, size, head, body);
      return;
    }
    head.size = size;
    head.checksum = Bytes.crc32c(crc, data, start, size);
    boolean coded = segments.encode(data, start, start + size, body);
    head.stored = !coded || body.position() > maxBodyLength(settings, size);
    if (head.stored) {
      body.seek(0);
      body.writeBytes(data, start, size);
    }
    head.bodyLength = body.position();
    head.firstMasked = Marker.mask(body.array(), head.bodyLength);
  }
}
