package io.huffcodec.matches;

import static io.huffcodec.matches.MatchCodes.END_TOKEN;
import static io.huffcodec.matches.MatchCodes.FIRST_RECENT;
import static io.huffcodec.matches.MatchCodes.LENGTH_SHIFT;
import static io.huffcodec.matches.MatchCodes.LONG_EXTRA;
import static io.huffcodec.matches.MatchCodes.LONG_EXTRA_BYTES;
import static io.huffcodec.matches.MatchCodes.LONG_LENGTH;
import static io.huffcodec.matches.MatchCodes.LONG_RUN;
import static io.huffcodec.matches.MatchCodes.LOW_BITS;
import static io.huffcodec.matches.MatchCodes.MAX_RAW_BITS;
import static io.huffcodec.matches.MatchCodes.MIN_LENGTH;
import static io.huffcodec.matches.MatchCodes.NEW_OFFSET;
import static io.huffcodec.matches.MatchCodes.SECOND_RECENT;
import static io.huffcodec.matches.MatchCodes.SOURCE_SHIFT;
import static io.huffcodec.matches.MatchCodes.THIRD_RECENT;

import io.huffcodec.bits.BitReader;
import io.huffcodec.bits.BitWriter;
import io.huffcodec.bits.Bits;
import io.huffcodec.format.HuffCorruptException;

/** Writes and reads literals and matches as one stream of bits, under {@link ShortCodes}. */
public final class ShortMatches {
  private static final int LITERALS = Sequence.LITERALS.index();
  private static final int TOKENS = Sequence.TOKENS.index();
  private static final int RUN_EXTRAS = Sequence.RUN_EXTRAS.index();
  private static final int LENGTH_EXTRAS = Sequence.LENGTH_EXTRAS.index();
  private static final int OFFSET_CODES = Sequence.OFFSET_CODES.index();

  /** So many codewords fit one load or one store. */
  private static final int GROUP = 5;

  private ShortMatches() {}

  public static void write(
      ShortCodes codes, MatchList matches, byte[] data, int start, int end, BitWriter out) {
    int r0 = FIRST_RECENT;
    int r1 = SECOND_RECENT;
    int r2 = THIRD_RECENT;
    int from = start;
    for (int i = 0; i < matches.size(); i++) {
      int offset = matches.offset(i);
      int length = matches.end(i) - matches.start(i);
      int source = RecentOffsets.source(offset, r0, r1, r2);
      int token = MatchCodes.token(0, length, source);
      if (token == END_TOKEN) {
        continue;
      }
      writeRun(codes, token, data, from, matches.start(i), out);
      writeExtra(codes, LENGTH_EXTRAS, MatchCodes.lengthExtra(length), out);
      if (source == NEW_OFFSET) {
        int bits = MatchCodes.rawBits(offset);
        int code = MatchCodes.offsetCode(offset, bits);
        writeSymbol(codes, OFFSET_CODES, code, MatchCodes.raw(offset, bits), bits, out);
      }
      r2 = RecentOffsets.third(offset, r0, r1, r2);
      r1 = RecentOffsets.second(offset, r0, r1);
      r0 = offset;
      from = matches.end(i);
    }
    writeRun(codes, END_TOKEN, data, from, end, out);
    out.padToByte();
  }

  /** Returns the token with which {@link #write} ends. */
  public static int endToken(MatchList matches, int start, int end) {
    return END_TOKEN | Math.min(end - matches.lastEnd(start), LONG_RUN);
  }

  private static void writeRun(
      ShortCodes codes, int token, byte[] data, int from, int to, BitWriter out) {
    writeSymbol(codes, TOKENS, token | Math.min(to - from, LONG_RUN), 0, 0, out);
    writeExtra(codes, RUN_EXTRAS, MatchCodes.runExtra(to - from), out);
    for (int at = from; at < to; ) {
      long bits = 0;
      int count = 0;
      int stop = Math.min(at + GROUP, to);
      do {
        int entry = codes.codeword(LITERALS, data[at] & 0xFF);
        bits = (bits << ShortCodes.length(entry)) | ShortCodes.value(entry);
        count += ShortCodes.length(entry);
      } while (Bits.isBelow(++at, stop));
      out.writeBits(bits, count);
    }
  }

  /** A negative extra is none. */
  private static void writeExtra(ShortCodes codes, int code, int extra, BitWriter out) {
    if (extra >= LONG_EXTRA) {
      writeSymbol(codes, code, LONG_EXTRA, extra, Byte.SIZE * LONG_EXTRA_BYTES, out);
    } else if (extra >= 0) {
      writeSymbol(codes, code, extra, 0, 0, out);
    }
  }

  private static void writeSymbol(
      ShortCodes codes, int code, int symbol, int raw, int rawBits, BitWriter out) {
    int entry = codes.codeword(code, symbol);
    out.writeBits(
        ((long) ShortCodes.value(entry) << rawBits) | raw, ShortCodes.length(entry) + rawBits);
  }

  /**
   * Fills {@code out} from {@code start}, and returns how far. The dictionary ends at the origin.
   */
  public static int read(
      ShortCodes codes,
      Content dictionary,
      BitReader in,
      byte[] out,
      int origin,
      int start,
      int end)
      throws HuffCorruptException {
    int r0 = FIRST_RECENT;
    int r1 = SECOND_RECENT;
    int r2 = THIRD_RECENT;
    for (int at = start; ; ) {
      int token = readSymbol(codes, TOKENS, in);
      int run = token & LONG_RUN;
      run += run == LONG_RUN ? readExtra(codes, RUN_EXTRAS, in) : 0;
      requireRoom(run, end - at, in);
      readLiterals(codes, in, out, at, at + run);
      at += run;
      if ((token & ~LONG_RUN) == END_TOKEN) {
        in.skipPadding();
        return at;
      }
      int field = (token >>> LENGTH_SHIFT) & LONG_LENGTH;
      int length =
          MIN_LENGTH + field + (field == LONG_LENGTH ? readExtra(codes, LENGTH_EXTRAS, in) : 0);
      int source = token >>> SOURCE_SHIFT;
      if (source > 0) {
        int offset = source == NEW_OFFSET ? readOffset(codes, in) : source == 1 ? r1 : r2;
        r2 = source == 1 ? r2 : r1;
        r1 = r0;
        r0 = offset;
      }
      requireRoom(length, end - at, in);
      Copies.checkedMatch(dictionary, out, origin, at, r0, length, in);
      at += length;
    }
  }

  private static void requireRoom(int length, int room, BitReader in) throws HuffCorruptException {
    if (length > room) {
      throw in.corrupt("short matches give more bytes than their block lacks");
    }
  }

  private static void readLiterals(ShortCodes codes, BitReader in, byte[] out, int from, int to)
      throws HuffCorruptException {
    for (int at = from; at < to; ) {
      long bits = in.peek();
      int used = 0;
      int stop = Math.min(at + GROUP, to);
      do {
        int entry = codes.symbol(LITERALS, bits << used);
        out[at] = (byte) ShortCodes.value(entry);
        used += ShortCodes.length(entry);
      } while (Bits.isBelow(++at, stop));
      in.skipBits(used);
    }
  }

  private static int readExtra(ShortCodes codes, int code, BitReader in)
      throws HuffCorruptException {
    int extra = readSymbol(codes, code, in);
    return extra == LONG_EXTRA ? in.readBits(Byte.SIZE * LONG_EXTRA_BYTES) : extra;
  }

  /** A code that is out of range gives the offset 0, which is refused. */
  private static int readOffset(ShortCodes codes, BitReader in) throws HuffCorruptException {
    int code = readSymbol(codes, OFFSET_CODES, in);
    int bits = code >>> LOW_BITS;
    return bits > MAX_RAW_BITS ? 0 : MatchCodes.offset(code, in.readBits(bits));
  }

  private static int readSymbol(ShortCodes codes, int code, BitReader in)
      throws HuffCorruptException {
    int entry = codes.symbol(code, in.peek());
    in.skipBits(ShortCodes.length(entry));
    return ShortCodes.value(entry);
  }
}
