package io.huffcodec.model.matches.search;

import io.huffcodec.support.bits.Bits;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;

/**
 * Finds long repeats at any distance. It holds about one position in 32, and the bytes there choose
 * which, so that both copies of a repeat choose the same.
 */
final class FarPositions {
  /** The bytes that are hashed at a position. */
  static final int KEY = 32;

  /** The most positions that one call of {@link #choose} looks at. */
  static final int CHUNK = 4096;

  static final int NONE = -1;

  private static final int SPARSENESS_BITS = 5;

  // Five bytes decide whether a position is chosen, so one load serves STEP positions.
  private static final int CHOOSING_BYTES = 5;
  private static final int STEP = Long.BYTES - CHOOSING_BYTES + 1;

  /** An entry is a position plus 1, below as many more bits of its hash as fit. */
  private int[] entries = Empty.INTS;

  private int shift;
  private int positionMask;

  static FarPositions of(byte[] data, int length) {
    FarPositions hashed = new FarPositions();
    hashed.clear(length);
    hashed.addAll(data, 0, length - KEY, new int[CHUNK]);
    return hashed;
  }

  /** Empties it, for positions below a bound. */
  void clear(int bound) {
    int width = Bits.width(Math.max(bound, CHUNK) - 1);
    entries = ParserSteps.cleared(entries, 1 << (width - SPARSENESS_BITS));
    shift = SPARSENESS_BITS - width;
    positionMask = (1 << width) - 1;
  }

  /** Lists the chosen positions of a chunk, and returns their count. */
  static int choose(byte[] data, int from, int to, int[] positions) {
    int count = 0;
    for (int at = from; at < to; at += STEP) {
      // Inverted, or else every position among zeros would be chosen.
      long word = ~Bytes.getLong(data, at);
      for (int i = 0; i < STEP; i++) {
        if (ParserSteps.hash(word >>> (Byte.SIZE * i), CHOOSING_BYTES) >>> -SPARSENESS_BITS == 0
            && at + i < to) {
          positions[count++] = at + i;
        }
      }
    }
    return count;
  }

  void addAll(byte[] data, int from, int to, int[] scratch) {
    for (int at = from; at < to; at += CHUNK) {
      int count = choose(data, at, Math.min(at + CHUNK, to), scratch);
      for (int i = 0; i < count; i++) {
        add(ParserSteps.hashOf32(data, scratch[i]), scratch[i]);
      }
    }
  }

  void add(long hash, int at) {
    entries[(int) (hash >>> shift)] = check(hash) | (at + 1);
  }

  /** Returns the latest position that may have a hash, or {@link #NONE}. */
  int find(long hash) {
    int entry = entries[(int) (hash >>> shift)] ^ check(hash);
    return (entry & ~positionMask) == 0 ? entry - 1 : NONE;
  }

  private int check(long hash) {
    return (int) (hash >>> 6) & ~positionMask;
  }
}
