package io.huffcodec.huffman.kernel;

import static io.huffcodec.huffman.kernel.LaneState.LANES;
import static io.huffcodec.huffman.kernel.LaneState.ROW_BYTES;
import static io.huffcodec.huffman.kernel.LaneState.WORD_BITS;

import io.huffcodec.support.bits.Bits;
import io.huffcodec.support.bits.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * Packs bytes into lanes. It goes from the last byte to the first, since only then is it known
 * where among the shared words the reader will want each. It is reused, by one thread at a time.
 */
public final class LanePacker {
  /** Room below the words, for what is written before it is known to be wanted. */
  public static final int SLACK = 64;

  private final LaneState state = new LaneState();

  // For the plain kernel. By lane: its bits in the high half, and its count of reserve bits in the
  // low. By symbol: its codeword at the top, and its length at the bottom.
  private final long[] lanes = new long[LANES];
  private final int[] entries = new int[1 << Byte.SIZE];

  /** Returns the most bytes that a payload takes, given the bits of all its symbols' codewords. */
  public static int maxBytes(long payloadBits) {
    return Bits.toWholeBytes(payloadBits) + 2 * ROW_BYTES;
  }

  /**
   * Writes the words for two rows or more of bytes so that they end at an index, and returns where
   * they start.
   */
  public int pack(
      @Nullable Vectors vectors,
      LaneCode code,
      byte[] data,
      int start,
      int end,
      byte[] out,
      int outEnd) {
    int codedEnd = end - ROW_BYTES;
    for (int lane = 0; lane < LANES; lane++) {
      state.set(lane, Bytes.getChar(data, codedEnd + 2 * lane) << WORD_BITS, 0);
    }
    state.position = outEnd;
    int rowsEnd = codedEnd - (codedEnd - start) % LANES;
    packPlainly(code, data, rowsEnd, codedEnd, out);
    if (vectors != null) {
      vectors.packRows(code, state, data, start, rowsEnd, out);
    } else {
      packPlainly(code, data, start, rowsEnd, out);
    }
    int first = state.position - 2 * ROW_BYTES;
    for (int lane = 0; lane < LANES; lane++) {
      int count = state.counts[lane];
      long marked =
          ((1L << Integer.SIZE) | Integer.toUnsignedLong(state.bits(lane))) >>> (WORD_BITS - count);
      Bytes.putChar(out, first + 2 * lane, (char) (marked >>> WORD_BITS));
      Bytes.putChar(out, first + ROW_BYTES + 2 * lane, (char) marked);
    }
    return first;
  }

  /** The first of the bytes is in lane 0. */
  private void packPlainly(LaneCode code, byte[] data, int start, int end, byte[] out) {
    for (int lane = 0; lane < LANES; lane++) {
      lanes[lane] = ((long) state.bits(lane) << Integer.SIZE) | state.counts[lane];
    }
    for (int symbol = 0; symbol < entries.length; symbol++) {
      int entry = code.entry(symbol);
      entries[symbol] =
          ((entry & ~LaneCode.LENGTH_MASK) << WORD_BITS) | (entry & LaneCode.LENGTH_MASK);
    }
    int position = state.position;
    for (int i = end - start - 1; i >= 0; i--) {
      int entry = entries[data[start + i] & 0xFF];
      long lane = lanes[i & (LANES - 1)];
      int bits = (int) (lane >>> Integer.SIZE);
      int count = (int) lane + (entry & LaneCode.LENGTH_MASK);
      Bytes.putChar(out, position - 2, (char) ((bits << (int) lane) >>> WORD_BITS));
      position -= (count & WORD_BITS) >>> 3;
      bits = (bits >>> entry) | (entry & ~LaneCode.LENGTH_MASK);
      lanes[i & (LANES - 1)] = ((long) bits << Integer.SIZE) | (count & (WORD_BITS - 1));
    }
    state.position = position;
    for (int lane = 0; lane < LANES; lane++) {
      state.set(lane, (int) (lanes[lane] >>> Integer.SIZE), (int) lanes[lane]);
    }
  }
}
