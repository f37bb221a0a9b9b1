package io.huffcodec.segment.choosing;

import io.huffcodec.model.columns.planning.NestedWriter;
import io.huffcodec.model.matches.search.HistoryMatches;
import io.huffcodec.segment.ShortSegment;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bits;
import org.jspecify.annotations.Nullable;

/**
 * Turns one block's bytes into segments. The result depends on those bytes, their history and the
 * settings alone. It holds the scratch space of every candidate, and so serves one thread.
 */
public final class BlockEncoder {
  /** Most candidates compete for each piece of a block. */
  static final int PIECE = 256 * 1024;

  /** Sorting, and candidates with a large table, compete for this against its pieces' winners. */
  static final int WIDE_PIECE = 4 * PIECE;

  // Nothing else is tried where short matches halve a block, and leave too little to repay tables.
  private static final int MAX_SHORT_BYTES = 256;
  private static final int LEAST_TABLE_BYTES = 48;

  private final EncoderSettings settings;

  /** Made on demand, since short matches need none of them. */
  private @Nullable Trials trials;

  public BlockEncoder(EncoderSettings settings) {
    this.settings = settings;
  }

  /**
   * Appends the segments of a block.
   *
   * @param history null unless the settings have history
   * @return false if the block had better be stored
   */
  public boolean encode(
      byte[] data, int start, int end, @Nullable HistoryMatches history, BitWriter out) {
    int mark = out.position();
    if (history != null && history.isParse && history.matches.size() <= MAX_SHORT_BYTES) {
      ShortSegment.write(settings.dictionary(), history.matches, data, start, end, out);
      if (out.position() - mark
          <= Math.min(MAX_SHORT_BYTES, LEAST_TABLE_BYTES + (end - start) / 2)) {
        return out.position() < end - start;
      }
      out.seek(mark);
    }
    trials().write(data, start, end, history, out);
    if (settings.effort().putsSizeFirst() && end - start > WIDE_PIECE) {
      // The next block may need other models, and the tables of all would not fit the heap.
      trials = null;
    }
    return settings.style().forcesCoding()
        || out.position() + Bits.varintBytes(out.position()) < end - start;
  }

  /** Appends the segments of a front, whose list has other bytes than the rest. */
  public void encodeFront(byte[] front, int listLength, int length, BitWriter out) {
    NestedWriter parts = trials().forFronts();
    parts.start(length);
    parts.write(front, 0, listLength, out);
    parts.write(front, listLength, length, out);
  }

  private Trials trials() {
    trials = trials == null ? new Trials(settings) : trials;
    return trials;
  }
}
