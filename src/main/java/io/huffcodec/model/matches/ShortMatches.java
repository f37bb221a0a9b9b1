package io.huffcodec.model.matches;

import static io.huffcodec.model.matches.MatchCodes.END_TOKEN;
import static io.huffcodec.model.matches.MatchCodes.FIRST_RECENT;
import static io.huffcodec.model.matches.MatchCodes.LENGTH_SHIFT;
import static io.huffcodec.model.matches.MatchCodes.LONG_EXTRA;
import static io.huffcodec.model.matches.MatchCodes.LONG_EXTRA_BYTES;
import static io.huffcodec.model.matches.MatchCodes.LONG_LENGTH;
import static io.huffcodec.model.matches.MatchCodes.LONG_RUN;
import static io.huffcodec.model.matches.MatchCodes.LOW_BITS;
import static io.huffcodec.model.matches.MatchCodes.MAX_RAW_BITS;
import static io.huffcodec.model.matches.MatchCodes.MIN_LENGTH;
import static io.huffcodec.model.matches.MatchCodes.NEW_OFFSET;
import static io.huffcodec.model.matches.MatchCodes.SECOND_RECENT;
import static io.huffcodec.model.matches.MatchCodes.SOURCE_SHIFT;
import static io.huffcodec.model.matches.MatchCodes.THIRD_RECENT;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bits;

/** Writes and reads literals and matches as one stream of bits, under {@link ShortCodes}. */
public final class ShortMatches {
  private static final int LITERALS = MatchSequence.LITERALS.index();
  private static final int TOKENS = MatchSequence.TOKENS.index();
  private static final int RUN_EXTRAS = MatchSequence.RUN_EXTRAS.index();
  private static final int LENGTH_EXTRAS = MatchSequence.LENGTH_EXTRAS.index();
  private static final int OFFSET_CODES = MatchSequence.OFFSET_CODES.index();

  /** How many codewords fit one load or one store. */
  private static final int GROUP = 5;

  private static final int LONG_EXTRA_BITS = Byte.SIZE * LONG_EXTRA_BYTES;
  private static final int EXTRA_SHIFT = 6;
  private static final int EXTRA_BITS = (1 << EXTRA_SHIFT) - 1;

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

  /** Writes nothing if {@code extra} is negative. */
  private static void writeExtra(ShortCodes codes, int code, int extra, BitWriter out) {
    if (extra >= LONG_EXTRA) {
      writeSymbol(codes, code, LONG_EXTRA, extra, LONG_EXTRA_BITS, out);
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
      DictionaryContent dictionary,
      BitReader in,
      byte[] out,
      int origin,
      int start,
      int end)
      throws HuffCorruptException {
    int r0 = FIRST_RECENT;
    int r1 = SECOND_RECENT;
    int r2 = THIRD_RECENT;
    // The reader itself is moved only before a check, and at the end.
    int bit = in.bitPosition();
    for (int at = start; ; ) {
      long bits = in.peekAt(bit);
      int entry = codes.symbol(TOKENS, bits);
      int token = ShortCodes.value(entry);
      bit += ShortCodes.length(entry);
      int run = token & LONG_RUN;
      if (run == LONG_RUN) {
        entry = extra(codes, RUN_EXTRAS, bits << ShortCodes.length(entry));
        run += entry >>> EXTRA_SHIFT;
        bit += entry & EXTRA_BITS;
      }
      requireRoom(run, end - at, in, bit);
      bit = readLiterals(codes, in, bit, out, at, at + run);
      at += run;
      if ((token & ~LONG_RUN) == END_TOKEN) {
        in.skipBits(bit - in.bitPosition());
        in.skipPadding();
        return at;
      }
      int length = MIN_LENGTH + ((token >>> LENGTH_SHIFT) & LONG_LENGTH);
      if (length == MIN_LENGTH + LONG_LENGTH) {
        entry = extra(codes, LENGTH_EXTRAS, in.peekAt(bit));
        length += entry >>> EXTRA_SHIFT;
        bit += entry & EXTRA_BITS;
      }
      int source = token >>> SOURCE_SHIFT;
      if (source > 0) {
        int offset = source == 1 ? r1 : r2;
        if (source == NEW_OFFSET) {
          bits = in.peekAt(bit);
          entry = codes.symbol(OFFSET_CODES, bits);
          offset = offset(ShortCodes.value(entry), bits << ShortCodes.length(entry));
          bit += ShortCodes.length(entry) + (ShortCodes.value(entry) >>> LOW_BITS);
        }
        r2 = source == 1 ? r2 : r1;
        r1 = r0;
        r0 = offset;
      }
      if (!WideCopies.tryWideMatch(dictionary, out, origin, at, r0, length, end)) {
        requireRoom(length, end - at, in, bit);
        in.skipBits(bit - in.bitPosition());
        WideCopies.checkedMatch(dictionary, out, origin, at, r0, length, in);
      }
      at += length;
    }
  }

  private static void requireRoom(int length, int room, BitReader in, int bit)
      throws HuffCorruptException {
    if (length > room) {
      in.skipBits(bit - in.bitPosition());
      throw in.corrupt("short matches give more bytes than their block lacks");
    }
  }

  /** Returns the position after their bits. */
  private static int readLiterals(
      ShortCodes codes, BitReader in, int first, byte[] out, int from, int to) {
    int bit = first;
    long bits = 0;
    for (int at = from, held = 0; Bits.isBelow(at, to); at++, held--) {
      if (held == 0) {
        bits = in.peekAt(bit);
        held = GROUP;
      }
      int entry = codes.symbol(LITERALS, bits);
      out[at] = (byte) ShortCodes.value(entry);
      bits <<= ShortCodes.length(entry);
      bit += ShortCodes.length(entry);
    }
    return bit;
  }

  /** Returns the extra at the top of some bits, above the count of bits that it takes. */
  private static int extra(ShortCodes codes, int code, long bits) {
    int entry = codes.symbol(code, bits);
    int used = ShortCodes.length(entry);
    if (ShortCodes.value(entry) < LONG_EXTRA) {
      return (ShortCodes.value(entry) << EXTRA_SHIFT) | used;
    }
    return ((int) ((bits << used) >>> -LONG_EXTRA_BITS) << EXTRA_SHIFT) | (used + LONG_EXTRA_BITS);
  }

  /** A code that is out of range gives the offset 0, which is refused. */
  private static int offset(int code, long rawBits) {
    int count = code >>> LOW_BITS;
    return count > MAX_RAW_BITS ? 0 : MatchCodes.offset(code, (int) (rawBits >>> 1 >>> ~count));
  }
}
