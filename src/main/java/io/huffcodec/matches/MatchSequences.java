package io.huffcodec.matches;

import static io.huffcodec.matches.MatchCodes.FIRST_RECENT;
import static io.huffcodec.matches.MatchCodes.LONG_EXTRA;
import static io.huffcodec.matches.MatchCodes.MAX_RAW_BITS;
import static io.huffcodec.matches.MatchCodes.NEW_OFFSET;
import static io.huffcodec.matches.MatchCodes.SECOND_RECENT;
import static io.huffcodec.matches.MatchCodes.THIRD_RECENT;
import static io.huffcodec.matches.MatchCodes.lengthExtra;
import static io.huffcodec.matches.MatchCodes.offsetCode;
import static io.huffcodec.matches.MatchCodes.raw;
import static io.huffcodec.matches.MatchCodes.runExtra;
import static io.huffcodec.matches.MatchCodes.token;

import io.huffcodec.bits.BitWriter;
import io.huffcodec.bits.Bits;
import io.huffcodec.bits.Bytes;
import io.huffcodec.bits.Bytewise;
import io.huffcodec.bits.Empty;

/** Gathers the matches of one segment as its sequences and raw bits. It is reused. */
public final class MatchSequences {
  /** Matches are coded in batches, which keeps that work out of the parsers' loops. */
  private static final int BATCH = 512;

  private static final int FIELD_BITS = 20;
  private static final int FIELD_MASK = (1 << FIELD_BITS) - 1;

  private final BitWriter literals = new BitWriter();
  private final BitWriter tokens = new BitWriter();
  private final BitWriter runExtras = new BitWriter();
  private final BitWriter lengthExtras = new BitWriter();
  private final BitWriter offsetCodes = new BitWriter();
  private final BitWriter rawBits = new BitWriter();
  private final BitWriter relativeLiterals = new BitWriter();
  private final boolean keepsRelativeLiterals;

  // From the top: a match's offset, its length, and the run of literals before it.
  private final long[] batch = new long[BATCH];
  private final int[] newOffsets = new int[BATCH];
  private int held;

  private boolean relative;

  private byte[] data = Empty.BYTES;
  private int origin;
  private int next;
  private int end;
  private int rawBitCount;
  private int recent0;
  private int recent1;
  private int recent2;

  MatchSequences(boolean keepsRelativeLiterals) {
    this.keepsRelativeLiterals = keepsRelativeLiterals;
  }

  /** Starts on a segment of under 1 MiB, in a block that starts at {@code origin}. */
  void start(byte[] data, int origin, int start, int end) {
    this.data = data;
    this.origin = origin;
    this.next = start;
    this.end = end;
    literals.seek(0);
    relativeLiterals.seek(0);
    tokens.seek(0);
    runExtras.seek(0);
    lengthExtras.seek(0);
    offsetCodes.seek(0);
    rawBits.seek(0);
    rawBitCount = 0;
    relative = false;
    held = 0;
    recent0 = FIRST_RECENT;
    recent1 = SECOND_RECENT;
    recent2 = THIRD_RECENT;
  }

  /** Adds a match that comes {@code run} literals after the one before. */
  void add(int run, int length, int offset) {
    batch[held++] = ((long) offset << (2 * FIELD_BITS)) | ((long) length << FIELD_BITS) | run;
    if (held == BATCH) {
      codeBatch();
    }
  }

  /** Takes the bytes after the last match as literals. */
  void finish() {
    codeBatch();
    literals.writeBytes(data, next, end - next);
    if (keepsRelativeLiterals) {
      relativeLiterals.reserve(end - next);
      subtract(next, end - next, recent0);
    }
    rawBits.seek(Bits.toWholeBytes(rawBitCount));
    // It may be the caller's array.
    data = Empty.BYTES;
  }

  public BitWriter get(Sequence sequence) {
    return switch (sequence) {
      case LITERALS -> relative ? relativeLiterals : literals;
      case TOKENS -> tokens;
      case RUN_EXTRAS -> runExtras;
      case LENGTH_EXTRAS -> lengthExtras;
      case OFFSET_CODES -> offsetCodes;
    };
  }

  public boolean hasMatches() {
    return tokens.position() > 0;
  }

  /** Tells whether the literals are each less the byte at the latest offset. */
  public boolean hasRelativeLiterals() {
    return relative;
  }

  /** Takes the relative literals in place of the plain ones, if they are kept and pay. */
  void chooseLiterals(SizeEstimator estimator) {
    relative =
        keepsRelativeLiterals
            && hasMatches()
            && SizeEstimator.relativePays(
                estimator.codedBits(relativeLiterals), estimator.codedBits(literals));
  }

  public BitWriter rawBits() {
    return rawBits;
  }

  private static int run(long match) {
    return (int) match & FIELD_MASK;
  }

  private static int length(long match) {
    return (int) (match >>> FIELD_BITS) & FIELD_MASK;
  }

  private static int offset(long match) {
    return (int) (match >>> (2 * FIELD_BITS));
  }

  private void codeBatch() {
    codeExtras();
    int literalCount = countLiterals();
    if (keepsRelativeLiterals) {
      subtractLiterals(literalCount);
    }
    copyLiterals(literalCount);
    codeOffsets(codeTokens());
    held = 0;
  }

  private int countLiterals() {
    long total = 0;
    for (int i = 0; i < held; i++) {
      total += batch[i];
    }
    return run(total);
  }

  private void codeExtras() {
    runExtras.reserve(Integer.BYTES * held);
    lengthExtras.reserve(Integer.BYTES * held);
    byte[] runArray = runExtras.array();
    byte[] lengthArray = lengthExtras.array();
    int runEnd = runExtras.position();
    int lengthEnd = lengthExtras.position();
    for (int i = 0; i < held; i++) {
      long match = batch[i];
      runEnd = putExtra(runExtra(run(match)), runArray, runEnd);
      lengthEnd = putExtra(lengthExtra(length(match)), lengthArray, lengthEnd);
    }
    runExtras.seek(runEnd);
    lengthExtras.seek(lengthEnd);
  }

  /** A negative value is stored too, but not passed, which saves a branch. */
  private static int putExtra(int value, byte[] extras, int at) {
    if (value >= LONG_EXTRA) {
      Bytes.putInt(extras, at, (value << Byte.SIZE) | LONG_EXTRA);
      return at + Integer.BYTES;
    }
    extras[at] = (byte) value;
    return at + (~value >>> 31);
  }

  /** No call is made in the first loop, which would cost it its registers. */
  private void copyLiterals(int count) {
    literals.reserve(count + Copies.OVERSHOOT);
    byte[] source = data;
    byte[] target = literals.array();
    long[] matches = batch;
    int from = next;
    int to = literals.position();
    int wideEnd = source.length - Copies.STRIDE;
    int i = 0;
    for (int stop = held; i != stop && from + run(matches[i]) <= wideEnd; i++) {
      long match = matches[i];
      Copies.wide(source, from, target, to, run(match));
      to += run(match);
      from += run(match) + length(match);
    }
    literals.seek(to);
    for (; i < held; i++) {
      literals.writeBytes(source, from, run(matches[i]));
      from += run(matches[i]) + length(matches[i]);
    }
    next = from;
  }

  private void subtractLiterals(int count) {
    relativeLiterals.reserve(count);
    int from = next;
    int offset = recent0;
    for (int i = 0; i < held; i++) {
      long match = batch[i];
      subtract(from, run(match), offset);
      from += run(match) + length(match);
      offset = offset(match);
    }
  }

  private void subtract(int from, int run, int offset) {
    byte[] target = relativeLiterals.array();
    int to = relativeLiterals.position();
    relativeLiterals.seek(to + run);
    int i = 0;
    if (from > origin && from + run <= end - Long.BYTES) {
      do {
        long base = Bytes.getLong(data, from + i - offset);
        Bytes.putLong(target, to + i, Bytewise.subtract(Bytes.getLong(data, from + i), base));
        i += Long.BYTES;
      } while (i < run);
    }
    for (; i < run; i++) {
      target[to + i] = (byte) (data[from + i] - (from + i > origin ? data[from + i - offset] : 0));
    }
  }

  /** Returns the count of new offsets. */
  private int codeTokens() {
    tokens.reserve(held);
    byte[] target = tokens.array();
    int first = tokens.position();
    int count = 0;
    int r0 = recent0;
    int r1 = recent1;
    int r2 = recent2;
    for (int i = 0; i < held; i++) {
      long match = batch[i];
      int offset = offset(match);
      int source = RecentOffsets.source(offset, r0, r1, r2);
      r2 = RecentOffsets.third(offset, r0, r1, r2);
      r1 = RecentOffsets.second(offset, r0, r1);
      r0 = offset;
      target[first + i] = (byte) token(run(match), length(match), source);
      newOffsets[count] = offset;
      count += (source + 1) / (NEW_OFFSET + 1);
    }
    recent0 = r0;
    recent1 = r1;
    recent2 = r2;
    tokens.seek(first + held);
    return count;
  }

  private void codeOffsets(int count) {
    offsetCodes.reserve(count);
    rawBits.reserve(Bits.toWholeBytes((long) MAX_RAW_BITS * count));
    byte[] codes = offsetCodes.array();
    byte[] target = rawBits.array();
    int first = offsetCodes.position();
    int bit = rawBitCount;
    int pending = target[bit >>> 3] & ((1 << (bit & 7)) - 1);
    for (int i = 0; i < count; i++) {
      int offset = newOffsets[i];
      int bits = MatchCodes.rawBits(offset);
      codes[first + i] = (byte) offsetCode(offset, bits);
      pending |= raw(offset, bits) << (bit & 7);
      Bytes.putInt(target, bit >>> 3, pending);
      pending >>>= ((bit & 7) + bits) & ~7;
      bit += bits;
    }
    rawBitCount = bit;
    rawBits.seek(bit >>> 3);
    offsetCodes.seek(first + count);
  }
}
