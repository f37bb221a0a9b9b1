package io.huffcodec.huffman.header;

import io.huffcodec.huffman.payload.SingleByteLookup;

/**
 * The {@link LevelCode} of a tree with few levels, as a look-up. It is quicker to build: a set of
 * levels fits in a long, with four bits for each, so one addition deepens all that a join holds.
 */
final class SmallLevelCode {
  static final int MAX_LEVEL = 11;

  // A node is its weight, above two bits that are 1 for a join, above a 1 for each of its levels.
  // So on equal weights a leaf is less than a join, and leaves go by level.
  private static final int LEVEL_BITS = 4;
  private static final long JOIN = 1L << (LEVEL_BITS * (MAX_LEVEL + 1));
  private static final long JOIN_BITS = 3 * JOIN;
  private static final int WEIGHT_SHIFT = LEVEL_BITS * (MAX_LEVEL + 1) + 2;
  private static final int MAX_BITS = 8;
  private static final long ALL_LEVELS = 0x111111111110L;
  private static final long NO_NODE = Long.MAX_VALUE;

  final SingleByteLookup lookup = new SingleByteLookup();

  private final long[] leaves = new long[MAX_LEVEL + 2];
  private final long[] joins = new long[MAX_LEVEL];

  /** Returns false if fewer than two levels have leaves, or the look-up would be large. */
  boolean tryBuild(int[] leavesOnLevel, int height) {
    int count = 0;
    for (int level = 1; level <= height; level++) {
      if (leavesOnLevel[level] != 0) {
        insert(
            ((long) leavesOnLevel[level] << WEIGHT_SHIFT) | (1L << (LEVEL_BITS * level)), count++);
      }
    }
    if (count < 2) {
      return false;
    }
    long depths = joinLightest(count);
    // No leaf is deeper than the lightest.
    int longest = (int) (depths >>> Long.numberOfTrailingZeros(leaves[0])) & 0xF;
    if (longest > MAX_BITS) {
      return false;
    }
    fillLookup(depths, longest);
    return true;
  }

  /** Keeps the leaves in order, with no branch to mispredict. */
  private void insert(long leaf, int count) {
    long larger = leaf;
    for (int i = 0; i < count; i++) {
      long excess = (leaves[i] - larger) & ((larger - leaves[i]) >> 63);
      leaves[i] -= excess;
      larger += excess;
    }
    leaves[count] = larger;
  }

  /** Returns the depth of each level. */
  private long joinLightest(int count) {
    leaves[count] = NO_NODE;
    leaves[count + 1] = NO_NODE;
    long depths = 0;
    for (int join = 0, leaf = 0, oldest = 0; join < count - 1; join++) {
      joins[join] = NO_NODE;
      joins[join + 1] = NO_NODE;
      // The lightest two are picked at once, as in CodeBuilder.
      long first = joins[oldest] - leaves[leaf + 1];
      long second = joins[oldest + 1] - leaves[leaf];
      long sum =
          (leaves[leaf] + leaves[leaf + 1] + (first & (first >> 63)) + (second & (second >> 63)))
              & ~JOIN_BITS;
      int takenJoins = (int) ((first >>> 63) + (second >>> 63));
      oldest += takenJoins;
      leaf += 2 - takenJoins;
      joins[join] = sum | JOIN;
      depths += sum & (JOIN - 1);
    }
    return depths;
  }

  private void fillLookup(long depths, int longest) {
    lookup.start(longest);
    for (int depth = 1, at = 0; depth <= longest; depth++) {
      for (long left = levelsAt(depth, depths); left != 0; left &= left - 1) {
        at = lookup.put(at, Long.numberOfTrailingZeros(left) / LEVEL_BITS, depth);
      }
    }
  }

  /** Returns the set of the levels that have this depth. */
  private static long levelsAt(int depth, long depths) {
    long differences = depths ^ (ALL_LEVELS * depth);
    differences |= differences >>> 2;
    return ~(differences | (differences >>> 1)) & ALL_LEVELS;
  }
}
