package io.huffcodec.model.matches;

import io.huffcodec.support.bits.Bits;

/** How lengths and offsets become bytes. */
public final class MatchCodes {
  public static final int MIN_LENGTH = 2;

  // From its low bits up, a token is a count of literals, a length and the source of the offset.
  public static final int LENGTH_SHIFT = 2;
  public static final int SOURCE_SHIFT = 6;

  // The largest count and length in a token, to which an extra is added.
  public static final int LONG_RUN = 3;
  public static final int LONG_LENGTH = 15;

  /** The sources below this one are the recent offsets, the latest first. */
  public static final int NEW_OFFSET = 3;

  // The recent offsets at the start of a segment.
  public static final int FIRST_RECENT = 1;
  public static final int SECOND_RECENT = 2;
  public static final int THIRD_RECENT = 4;

  /** The extra that says that the true one follows in three bytes. */
  public static final int LONG_EXTRA = 0xFF;

  public static final int LONG_EXTRA_BYTES = 3;

  /** An offset's low bits are in its code, since records make them uneven. */
  public static final int LOW_BITS = 3;

  public static final int LOW_MASK = (1 << LOW_BITS) - 1;
  public static final int MAX_RAW_BITS = 27;

  /** What the last offset code stands for, with all its raw bits set. */
  public static final int MAX_OFFSET = Integer.MAX_VALUE - 8;

  /** Ends short matches. Without its run, it would be the shortest match at a new offset. */
  public static final int END_TOKEN = NEW_OFFSET << SOURCE_SHIFT;

  private MatchCodes() {}

  public static int token(int run, int length, int source) {
    return Math.min(run, LONG_RUN)
        | (Math.min(length - MIN_LENGTH, LONG_LENGTH) << LENGTH_SHIFT)
        | (source << SOURCE_SHIFT);
  }

  /** Returns the extra for a count of literals, or a negative number if the token holds it. */
  public static int runExtra(int run) {
    return run - LONG_RUN;
  }

  /** Returns the extra for a length, or a negative number if the token holds it. */
  public static int lengthExtra(int length) {
    return length - MIN_LENGTH - LONG_LENGTH;
  }

  public static int rawBits(int offset) {
    return Bits.width((offset >>> LOW_BITS) + 1) - 1;
  }

  public static int offsetCode(int offset, int rawBits) {
    return (rawBits << LOW_BITS) | (offset & LOW_MASK);
  }

  public static int raw(int offset, int rawBits) {
    return ((offset >>> LOW_BITS) + 1) ^ (1 << rawBits);
  }

  public static int offset(int code, int raw) {
    return (((1 << (code >>> LOW_BITS)) - 1 + raw) << LOW_BITS) | (code & LOW_MASK);
  }
}
