package io.huffcodec.model.matches;

import static io.huffcodec.model.matches.MatchCodes.FIRST_RECENT;
import static io.huffcodec.model.matches.MatchCodes.LONG_EXTRA;
import static io.huffcodec.model.matches.MatchCodes.MAX_RAW_BITS;
import static io.huffcodec.model.matches.MatchCodes.NEW_OFFSET;
import static io.huffcodec.model.matches.MatchCodes.SECOND_RECENT;
import static io.huffcodec.model.matches.MatchCodes.THIRD_RECENT;
import static io.huffcodec.model.matches.MatchCodes.lengthExtra;
import static io.huffcodec.model.matches.MatchCodes.offsetCode;
import static io.huffcodec.model.matches.MatchCodes.raw;
import static io.huffcodec.model.matches.MatchCodes.runExtra;
import static io.huffcodec.model.matches.MatchCodes.token;

import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bits;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Bytewise;
import io.huffcodec.support.bits.Empty;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Turns the matches of one segment into its sequences and raw bits. It is reused. */
public final class MatchSequences {
  private final BitWriter literals = new BitWriter();
  private final BitWriter tokens = new BitWriter();
  private final BitWriter runExtras = new BitWriter();
  private final BitWriter lengthExtras = new BitWriter();
  private final BitWriter offsetCodes = new BitWriter();
  private final BitWriter rawBits = new BitWriter();
  private final BitWriter relativeLiterals = new BitWriter();

  private int[] newOffsets = Empty.INTS;
  private boolean relative;
  private boolean hasBothForms;

  /** Takes the matches of a range, with plain literals. */
  public void code(MatchList matches, byte[] data, int start, int end) {
    relative = false;
    hasBothForms = false;
    codeExtras(matches, start);
    copyLiterals(matches, data, start, end);
    codeOffsets(codeTokens(matches, start));
  }

  /**
   * Takes relative literals in place of the plain ones, if they pay.
   *
   * @param origin the first byte that can be a base
   * @param isBetter compares the relative literals with the plain ones
   */
  public void tryRelativeLiterals(
      MatchList matches,
      byte[] data,
      int origin,
      int start,
      int end,
      BiPredicate<BitWriter, BitWriter> isBetter) {
    clear(relativeLiterals, literals.position());
    int from = start;
    int offset = FIRST_RECENT;
    for (int i = 0; i < matches.size(); i++) {
      subtract(data, origin, from, matches.start(i), end, offset);
      from = matches.end(i);
      offset = matches.offset(i);
    }
    subtract(data, origin, from, end, end, offset);
    hasBothForms = true;
    relative = isBetter.test(relativeLiterals, literals);
  }

  public BitWriter get(MatchSequence sequence) {
    return switch (sequence) {
      case LITERALS -> relative ? relativeLiterals : literals;
      case TOKENS -> tokens;
      case RUN_EXTRAS -> runExtras;
      case LENGTH_EXTRAS -> lengthExtras;
      case OFFSET_CODES -> offsetCodes;
    };
  }

  /** Returns the literals in one of the two forms, or null if relative ones were not tried. */
  public @Nullable BitWriter literals(boolean areRelative) {
    return !areRelative ? literals : hasBothForms ? relativeLiterals : null;
  }

  public boolean hasMatches() {
    return tokens.position() > 0;
  }

  /** Tells whether the literals are each less the byte at the latest offset. */
  public boolean hasRelativeLiterals() {
    return relative;
  }

  public BitWriter rawBits() {
    return rawBits;
  }

  /** Returns the writer's array, emptied and with space for {@code room} bytes. */
  private static byte[] clear(BitWriter bytes, int room) {
    bytes.seek(0);
    bytes.reserve(room);
    return bytes.array();
  }

  private void codeExtras(MatchList matches, int start) {
    byte[] runArray = clear(runExtras, Integer.BYTES * matches.size());
    byte[] lengthArray = clear(lengthExtras, Integer.BYTES * matches.size());
    int runEnd = 0;
    int lengthEnd = 0;
    for (int i = 0, from = start; i < matches.size(); from = matches.end(i++)) {
      runEnd = putExtra(runExtra(matches.start(i) - from), runArray, runEnd);
      lengthEnd = putExtra(lengthExtra(matches.end(i) - matches.start(i)), lengthArray, lengthEnd);
    }
    runExtras.seek(runEnd);
    lengthExtras.seek(lengthEnd);
  }

  /** A negative value is stored too, but the index does not advance, which saves a branch. */
  private static int putExtra(int value, byte[] extras, int at) {
    if (value >= LONG_EXTRA) {
      Bytes.putInt(extras, at, (value << Byte.SIZE) | LONG_EXTRA);
      return at + Integer.BYTES;
    }
    extras[at] = (byte) value;
    return at + (~value >>> 31);
  }

  /** No call is made in the first loop, which would cost it its registers. */
  private void copyLiterals(MatchList matches, byte[] data, int start, int end) {
    byte[] target = clear(literals, end - start + WideCopies.OVERSHOOT);
    int from = start;
    int to = 0;
    int wideEnd = data.length - WideCopies.STRIDE;
    int i = 0;
    for (int stop = matches.size(); i != stop && matches.start(i) <= wideEnd; i++) {
      int run = matches.start(i) - from;
      WideCopies.wide(data, from, target, to, run);
      to += run;
      from = matches.end(i);
    }
    literals.seek(to);
    for (; i < matches.size(); from = matches.end(i++)) {
      literals.writeBytes(data, from, matches.start(i) - from);
    }
    literals.writeBytes(data, from, end - from);
  }

  private void subtract(byte[] data, int origin, int from, int until, int end, int offset) {
    byte[] target = relativeLiterals.array();
    int to = relativeLiterals.position();
    int run = until - from;
    relativeLiterals.seek(to + run);
    int i = 0;
    if (from - offset >= origin && until <= end - Long.BYTES) {
      do {
        long base = Bytes.getLong(data, from + i - offset);
        Bytes.putLong(target, to + i, Bytewise.subtract(Bytes.getLong(data, from + i), base));
        i += Long.BYTES;
      } while (i < run);
    }
    for (; i < run; i++) {
      int base = from + i - offset;
      target[to + i] = (byte) (data[from + i] - (base >= origin ? data[base] : 0));
    }
  }

  /** Returns the count of new offsets. */
  private int codeTokens(MatchList matches, int start) {
    byte[] target = clear(tokens, matches.size());
    if (newOffsets.length < matches.size()) {
      newOffsets = new int[2 * matches.size()];
    }
    int count = 0;
    int r0 = FIRST_RECENT;
    int r1 = SECOND_RECENT;
    int r2 = THIRD_RECENT;
    for (int i = 0, from = start; i < matches.size(); from = matches.end(i++)) {
      int offset = matches.offset(i);
      int source = RecentOffsets.source(offset, r0, r1, r2);
      r2 = RecentOffsets.third(offset, r0, r1, r2);
      r1 = RecentOffsets.second(offset, r0, r1);
      r0 = offset;
      target[i] = (byte) token(matches.start(i) - from, matches.end(i) - matches.start(i), source);
      newOffsets[count] = offset;
      count += (source + 1) / (NEW_OFFSET + 1);
    }
    tokens.seek(matches.size());
    return count;
  }

  private void codeOffsets(int count) {
    byte[] codes = clear(offsetCodes, count);
    byte[] target = clear(rawBits, Bits.toWholeBytes((long) MAX_RAW_BITS * count));
    int bit = 0;
    long pending = 0;
    for (int i = 0; i < count; i++) {
      int offset = newOffsets[i];
      int bits = MatchCodes.rawBits(offset);
      codes[i] = (byte) offsetCode(offset, bits);
      pending |= (long) raw(offset, bits) << (bit & 7);
      Bytes.putLong(target, bit >>> 3, pending);
      pending >>>= ((bit & 7) + bits) & ~7;
      bit += bits;
    }
    rawBits.seek(Bits.toWholeBytes(bit));
    offsetCodes.seek(count);
  }
}
