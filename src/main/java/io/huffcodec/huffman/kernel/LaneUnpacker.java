package io.huffcodec.huffman.kernel;

import static io.huffcodec.huffman.kernel.LaneState.LANES;
import static io.huffcodec.huffman.kernel.LaneState.ROW_BYTES;
import static io.huffcodec.huffman.kernel.LaneState.WORD_BITS;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.Bits;
import io.huffcodec.support.bits.Bytes;
import org.jspecify.annotations.Nullable;

/** Reads bytes from lanes. It is reused, by one thread at a time. */
public final class LaneUnpacker {
  private final LaneState state = new LaneState();

  // By lane, for the plain kernel: its bits at the top, and then a 1 that marks their end.
  private final int[] queues = new int[LANES];

  private final byte[] lastWords = new byte[ROW_BYTES];

  /** Fills a range of {@code out}, and touches nothing else of it. */
  public void unpack(
      @Nullable Vectors vectors, LaneCode code, BitReader in, byte[] out, int start, int count)
      throws HuffCorruptException {
    if (count < ROW_BYTES) {
      throw in.corrupt("lanes hold at least " + ROW_BYTES + " symbols");
    }
    readFirstWords(in);
    int codedEnd = start + count - ROW_BYTES;
    int next =
        vectors == null
            ? start
            : vectors.unpackRows(code, state, in.array(), in.limit(), out, start, codedEnd);
    for (int lane = 0; lane < LANES; lane++) {
      queues[lane] = state.bits(lane) | (1 << (WORD_BITS - 1 - state.counts[lane]));
    }
    int position = state.position;
    for (; next < codedEnd && position <= in.limit(); next += LANES) {
      int lanes = Math.min(codedEnd - next, LANES);
      position =
          position <= in.limit() - ROW_BYTES
              ? unpackRow(code.lookup, queues, in.array(), position, out, next, lanes)
              : unpackLastRow(code.lookup, in, position, out, next, lanes);
    }
    in.skipBits(Byte.SIZE * (position - in.position()));
    for (int lane = 0; lane < LANES; lane++) {
      if ((char) queues[lane] != 1 << (WORD_BITS - 1)) {
        throw in.corrupt("a lane does not end with exactly 16 bits");
      }
      Bytes.putChar(out, codedEnd + 2 * lane, (char) (queues[lane] >>> WORD_BITS));
    }
  }

  private void readFirstWords(BitReader in) throws HuffCorruptException {
    int first = in.position();
    in.skipBits(Byte.SIZE * 2 * ROW_BYTES);
    for (int lane = 0; lane < LANES; lane++) {
      int marked = Bytes.getChar(in.array(), first + 2 * lane);
      if (marked == 0) {
        throw in.corrupt("a lane's first word is 0");
      }
      int count = Bits.width(marked) - 1;
      int both = (marked << WORD_BITS) | Bytes.getChar(in.array(), first + ROW_BYTES + 2 * lane);
      state.set(lane, both << (WORD_BITS - count), count);
    }
    state.position = in.position();
  }

  /** Near the end of the body, a row's words are first copied to where it is safe to overrun. */
  private int unpackLastRow(
      char[] lookup, BitReader in, int position, byte[] out, int start, int lanes) {
    System.arraycopy(in.array(), position, lastWords, 0, in.limit() - position);
    return position + unpackRow(lookup, queues, lastWords, 0, out, start, lanes);
  }

  /** Returns the position after the row's words. A mask stands in for the branch on a refill. */
  private static int unpackRow(
      char[] lookup, int[] queues, byte[] in, int from, byte[] out, int start, int lanes) {
    int position = from;
    for (int lane = 0; lane < lanes; lane++) {
      int queue = queues[lane];
      int entry = lookup[queue >>> -LaneCode.MAX_LENGTH];
      out[start + lane] = (byte) (entry >>> Byte.SIZE);
      queue <<= entry;
      int isShort = ((queue & 0xFFFF) - 1) >> 31;
      // The word and a new mark, less the old mark, whose place the word's first bit takes.
      int refill = 2 * Bytes.getChar(in, position) + 1 - (1 << WORD_BITS);
      queues[lane] = queue + ((refill * Integer.lowestOneBit(queue >>> WORD_BITS)) & isShort);
      position += isShort & 2;
    }
    return position;
  }
}
