package io.huffcodec.container.frame;

import io.huffcodec.model.matches.search.HistoryMatches;
import io.huffcodec.segment.ShortSegment;
import io.huffcodec.segment.choosing.BlockEncoder;
import io.huffcodec.segment.choosing.EncoderSettings;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Empty;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into a head and a body. It holds the scratch space for that, and so serves one
 * thread.
 */
public final class BodyEncoder {
  // Where coding is forced, a byte can cost a leaf of the widest table, and a codeword.
  private static final int FORCED_GROWTH = 8;
  private static final int FORCED_TABLE_BYTES = 2048;

  // Nothing else is tried where short matches halve a block, and leave too little to repay tables.
  private static final int MAX_SHORT_BYTES = 256;
  private static final int LEAST_TABLE_BYTES = 48;

  /** A block that starts later is copied, so that no coder's index can overflow past its end. */
  private static final int LAST_SAFE_START = Integer.MAX_VALUE - 4 * BlockHead.MAX_SIZE;

  private final EncoderSettings settings;
  private final Checksum checksum = new Checksum();

  /** Made on demand, since short matches need none of it. */
  private @Nullable BlockEncoder segments;

  public BodyEncoder(EncoderSettings settings) {
    this.settings = settings;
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
    head.checksum = checksum.of(data, start, head.size);
    boolean coded = writeSegments(data, start, start + head.size, block.history, body);
    head.stored = !coded || body.position() > maxBodyLength(settings, head.size);
    if (head.stored) {
      body.seek(0);
      body.writeBytes(data, start, head.size);
    }
    head.bodyLength = body.position();
    head.firstMasked = Marker.mask(body.array(), head.bodyLength);
  }

  /** Returns false if the block had better be stored. */
  private boolean writeSegments(
      byte[] data, int start, int end, @Nullable HistoryMatches history, BitWriter body) {
    if (history != null && history.isParse && history.matches.size() <= MAX_SHORT_BYTES) {
      body.seek(0);
      ShortSegment.write(settings.dictionary(), history.matches, data, start, end, body);
      if (body.position() <= Math.min(MAX_SHORT_BYTES, LEAST_TABLE_BYTES + (end - start) / 2)) {
        return body.position() < end - start;
      }
    }
    segments = segments == null ? new BlockEncoder(settings) : segments;
    return segments.encode(data, start, end, history, body);
  }
}
