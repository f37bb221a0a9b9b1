package io.huffcodec.model.sorting;

import io.huffcodec.support.bits.Bits;
import java.util.stream.IntStream;

/** What the format fixes about a sorted segment's chains and tokens. */
public final class SortedFormat {
  public static final int MAX_LENGTH = 1 << 20;

  /** In a columns segment, whose memory has room for no more. */
  public static final int MAX_NESTED_LENGTH = 704 << 10;

  // The sequences are the tokens of each context, and then these two.
  static final int CONTEXTS = 4;
  static final int RANK_EXTRAS = CONTEXTS;
  static final int LENGTH_EXTRAS = CONTEXTS + 1;
  public static final int SEQUENCES = CONTEXTS + 2;

  // A token holds a rank and a length less 1. Where either is at its largest, an extra is added.
  static final int LENGTH_BITS = 2;
  static final int LONG_RUN = (1 << LENGTH_BITS) - 1;
  static final int FAR_RANK = 15;
  static final int TOKENS = (FAR_RANK + 1) << LENGTH_BITS;

  /** A length extra of this value is followed by its true value, in three bytes. */
  static final int LONG_EXTRA = 0xFF;

  /** Enough for the cache misses of the chains to overlap. */
  public static final int MAX_CHAINS = 8;

  private static final int MIN_CHAINED_LENGTH = 1 << 16;

  private static final int[] WEIGHTS =
      IntStream.range(0, TOKENS)
          .map(
              token -> 12 * Bits.width(token >>> LENGTH_BITS) + 6 * (LONG_RUN - (token & LONG_RUN)))
          .toArray();

  private SortedFormat() {}

  public static int chains(int length) {
    return length < MIN_CHAINED_LENGTH ? 1 : MAX_CHAINS;
  }

  /** Returns the mean after one more token. It rises with far ranks and with short runs. */
  static int nextMean(int mean, int token) {
    return mean - (mean >>> 3) + WEIGHTS[token];
  }

  static int context(int mean) {
    return Math.min(mean >>> 7, CONTEXTS - 1);
  }
}
