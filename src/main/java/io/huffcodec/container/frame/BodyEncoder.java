package io.huffcodec.container.frame;

import io.huffcodec.segment.StoredSegment;
import io.huffcodec.segment.choosing.BlockEncoder;
import io.huffcodec.segment.choosing.EncoderSettings;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Empty;
import java.util.Arrays;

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

  /** A prepared block cannot be stored, and grows by at most a byte in this many. */
  public static final int BYTES_FOR_GROWTH = 16;

  private final EncoderSettings settings;
  private final Checksum checksum = new Checksum();

  private final BlockEncoder segments;

  public BodyEncoder(EncoderSettings settings) {
    this.settings = settings;
    this.segments = new BlockEncoder(settings);
  }

  /** Returns the most bytes that the body of a block of this size takes. */
  public static int maxBodyLength(EncoderSettings settings, int size) {
    long forced = size == 0 ? 0 : (long) FORCED_GROWTH * size + FORCED_TABLE_BYTES;
    // Beside a window, a reader has no room for a body larger than its block.
    return settings.style().forcesCoding() && settings.reach() == 0
        ? (int) Math.min(forced, BlockHead.MAX_BODY_LENGTH)
        : size;
  }

  /**
   * Fills the body of a block that a {@link Linker} has readied, and sets the fields of the head
   * that describe it.
   */
  public void encode(OutgoingBlock block) {
    BlockHead head = block.head;
    BitWriter body = block.body;
    byte[] data = block.data;
    int start = block.start;
    // It may be the caller's array.
    block.data = Empty.BYTES;
    if (start > LAST_SAFE_START) {
      data = Arrays.copyOfRange(data, start, start + head.size);
      start = 0;
    }
    body.seek(0);
    if (block.front.position() > 0) {
      writePrepared(block, data, start);
    } else {
      head.frontLength = 0;
      head.checksum = checksum.of(data, start, head.size);
      boolean coded = segments.encode(data, start, start + head.size, block.history, body);
      head.stored = !coded || body.position() > maxBodyLength(settings, head.size);
      if (head.stored) {
        body.seek(0);
        body.writeBytes(data, start, head.size);
      }
    }
    head.bodyLength = body.position();
    head.firstMasked = Marker.mask(body.array(), head.bodyLength);
  }

  private void writePrepared(OutgoingBlock block, byte[] data, int start) {
    BlockHead head = block.head;
    BitWriter body = block.body;
    BitWriter front = block.front;
    body.writeVarint(front.position());
    segments.encodeFront(front.array(), block.listLength, front.position(), body);
    head.stored = false;
    head.frontLength = body.position();
    head.frontChecksum = checksum.of(front.array(), 0, front.position());
    segments.encode(data, start, start + head.size, block.history, body);
    if (body.position() > head.size) {
      // Later blocks may copy from the prepared bytes, so it is too late to store the block's own.
      body.seek(head.frontLength);
      StoredSegment.writeBetweenZeros(data, start, start + head.size, body);
    }
  }
}
