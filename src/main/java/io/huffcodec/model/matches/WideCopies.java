package io.huffcodec.model.matches;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.Bits;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Bytewise;

/**
 * Copies in 8-byte moves, which may read and write up to {@link #OVERSHOOT} bytes too many. They
 * make no call, which would cost the loop around them its registers.
 */
final class WideCopies {
  /**
   * Twice what the moves need, since the JIT checks the bounds of several at once, even of those
   * that a short match skips. One such false alarm makes every later compilation of 8-byte moves
   * slower.
   */
  static final int OVERSHOOT = 64;

  static final int STRIDE = 32;

  // By an offset below 8: what repeats that many bytes across a long, and how far whole repeats go.
  private static final long[] REPEATER = new long[Long.BYTES];
  private static final int[] STEP = new int[Long.BYTES];

  static {
    for (int offset = 1; offset < Long.BYTES; offset++) {
      for (int at = 0; at < Long.BYTES; at += offset) {
        REPEATER[offset] |= 1L << (Byte.SIZE * at);
      }
      STEP[offset] = Long.BYTES / offset * offset;
    }
  }

  private WideCopies() {}

  private static void eight(byte[] source, int from, byte[] target, int to) {
    Bytes.putLong(target, to, Bytes.getLong(source, from));
  }

  private static void thirtyTwo(byte[] source, int from, byte[] target, int to) {
    eight(source, from, target, to);
    eight(source, from + 8, target, to + 8);
    eight(source, from + 16, target, to + 16);
    eight(source, from + 24, target, to + 24);
  }

  /** Moves {@link #STRIDE} bytes at a time, so that most lengths take the same branches. */
  static void wide(byte[] source, int from, byte[] target, int to, int length) {
    int done = 0;
    do {
      thirtyTwo(source, from + done, target, to + done);
      done += STRIDE;
    } while (Bits.isBelow(done, length));
  }

  /** Suits lengths that are mostly 8 or less. */
  static void literals(byte[] source, int from, byte[] target, int to, int length) {
    eight(source, from, target, to);
    if (length > 8) {
      int done = 8;
      do {
        eight(source, from + done, target, to + done);
        eight(source, from + done + 8, target, to + done + 8);
        done += 16;
      } while (Bits.isBelow(done, length));
    }
  }

  /** Adds each literal to the byte {@code base} before its place. */
  static void relativeLiterals(byte[] source, int from, byte[] out, int to, int length, int base) {
    // After each move, no more bytes are right than lie between a byte and its base.
    int step = Math.min(base, Long.BYTES);
    int done = 0;
    do {
      long bases = Bytes.getLong(out, to + done - base);
      Bytes.putLong(out, to + done, Bytewise.add(Bytes.getLong(source, from + done), bases));
      done += step;
    } while (done < length);
  }

  /** Copies a match whose offset is at least 1. */
  static void match(byte[] out, int at, int offset, int length) {
    if (offset < Long.BYTES) {
      repeat(out, at, offset, length);
      return;
    }
    thirtyTwo(out, at - offset, out, at);
    if (length > STRIDE) {
      wide(out, at + STRIDE - offset, out, at + STRIDE, length - STRIDE);
    }
  }

  private static void repeat(byte[] out, int start, int offset, int length) {
    long unit = Bytes.getLong(out, start - offset) & ~(-1L << (Byte.SIZE * offset));
    long pattern = unit * REPEATER[offset];
    int step = STEP[offset];
    int at = start;
    do {
      Bytes.putLong(out, at, pattern);
      Bytes.putLong(out, at + step, pattern);
      at += 2 * step;
    } while (Bits.isBelow(at, start + length));
  }

  /**
   * Copies a match that is valid and far from every edge, or returns false. The dictionary ends at
   * the origin, and the output at {@code end}.
   */
  static boolean tryWideMatch(
      DictionaryContent dictionary,
      byte[] out,
      int origin,
      int at,
      int offset,
      int length,
      int end) {
    int before = offset - (at - origin);
    boolean isInDictionary = before >= length + STRIDE && before <= dictionary.length;
    if (length + STRIDE > end - at || !(isInDictionary || (before <= 0 && offset >= Long.BYTES))) {
      return false;
    }
    wide(
        isInDictionary ? dictionary.bytes : out,
        isInDictionary ? dictionary.length - before : at - offset,
        out,
        at,
        length);
    return true;
  }

  /** Copies a match and nothing more, or refuses its offset. The dictionary ends at the origin. */
  static void checkedMatch(
      DictionaryContent dictionary,
      byte[] out,
      int origin,
      int at,
      int offset,
      int length,
      BitReader in)
      throws HuffCorruptException {
    int before = offset - (at - origin);
    if (offset < 1 || before > dictionary.length) {
      throw in.corrupt("match offset is not from 1 to " + ((long) dictionary.length + at - origin));
    }
    int taken = Math.min(Math.max(before, 0), length);
    if (taken > 0) {
      System.arraycopy(dictionary.bytes, dictionary.length - before, out, at, taken);
    }
    // Where a match overlaps itself, each move doubles what is there.
    for (int done = taken, part; done < length; done += part) {
      part = Math.min(length - done - offset, done - taken) + offset;
      System.arraycopy(out, at + taken - offset, out, at + done, part);
    }
  }
}
