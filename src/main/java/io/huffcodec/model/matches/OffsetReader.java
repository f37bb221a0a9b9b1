package io.huffcodec.model.matches;

import static io.huffcodec.model.matches.MatchCodes.FIRST_RECENT;
import static io.huffcodec.model.matches.MatchCodes.LOW_BITS;
import static io.huffcodec.model.matches.MatchCodes.MAX_RAW_BITS;
import static io.huffcodec.model.matches.MatchCodes.NEW_OFFSET;
import static io.huffcodec.model.matches.MatchCodes.SECOND_RECENT;
import static io.huffcodec.model.matches.MatchCodes.THIRD_RECENT;
import static io.huffcodec.model.matches.MatchCodes.offset;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.Bytes;

/** Turns offset codes and raw bits into offsets, for one batch of tokens at a time. */
final class OffsetReader {
  static final int BATCH = 1024;

  /** By offset code: the least offset, above the count of raw bits. */
  private static final long[] CODES = new long[1 << Byte.SIZE];

  private static final int COUNT_BITS = 6;
  private static final long HIGH_BITS = 0x8080808080808080L;

  static {
    for (int code = 0; code < CODES.length; code++) {
      int bits = code >>> LOW_BITS;
      // A code that is out of range gives the offset 0, which is refused.
      CODES[code] = bits > MAX_RAW_BITS ? 0 : ((long) offset(code, 0) << COUNT_BITS) | bits;
    }
  }

  /**
   * The recent offsets, the latest last, and then the batch's new ones. Taking a new offset is then
   * only a step to the right, which also makes it the latest.
   */
  final int[] offsets = new int[NEW_OFFSET + BATCH];

  private int held;
  private int code;
  private int codeEnd;

  /** Starts a segment whose offset codes lie in this range of the sequences. */
  void start(int from, int to) {
    code = from;
    codeEnd = to;
    held = 0;
    offsets[0] = THIRD_RECENT;
    offsets[1] = SECOND_RECENT;
    offsets[2] = FIRST_RECENT;
  }

  /** Reads the new offsets of a range of tokens, once those of the batch before are taken. */
  void readBatch(byte[] sequences, int token, int tokenEnd, BitReader in)
      throws HuffCorruptException {
    System.arraycopy(offsets, held, offsets, 0, NEW_OFFSET);
    held = countNewOffsets(sequences, token, tokenEnd);
    if (held > codeEnd - code) {
      throw in.corrupt("tokens need more offset codes than there are");
    }
    int bit = read(sequences, code, held, in.array(), in.bitPosition(), in.limit(), offsets);
    in.skipBits(bit - in.bitPosition());
    code += held;
  }

  /** Checks that the codes are used up, and moves {@code in} past the raw bits. */
  void finish(BitReader in) throws HuffCorruptException {
    if (code < codeEnd) {
      throw in.corrupt("offset codes are left over");
    }
    in.skipLowEndPadding();
  }

  /** Both bits of the source are set in the token of a new offset. */
  private static int countNewOffsets(byte[] sequences, int from, int to) {
    int count = 0;
    for (int at = from; at < to; at += Long.BYTES) {
      long tokens = Bytes.getLong(sequences, at) << (Byte.SIZE * Math.max(at + Long.BYTES - to, 0));
      count += Long.bitCount(tokens & (tokens << 1) & HIGH_BITS);
    }
    return count;
  }

  /**
   * Returns the position after the raw bits. If that is past the body, the offsets are arbitrary.
   */
  private static int read(
      byte[] codes, int first, int count, byte[] body, int firstBit, int bodyEnd, int[] offsets) {
    int bit = firstBit;
    for (int i = 0; i < count; i++) {
      long entry = CODES[codes[first + i] & 0xFF];
      long peeked = Bytes.getLong(body, Math.min(bit >>> 3, bodyEnd)) >>> (bit & 7);
      offsets[NEW_OFFSET + i] =
          (int) ((entry >>> COUNT_BITS) + ((peeked & ~(-1L << entry)) << LOW_BITS));
      bit += (int) entry & ((1 << COUNT_BITS) - 1);
    }
    return bit;
  }
}
