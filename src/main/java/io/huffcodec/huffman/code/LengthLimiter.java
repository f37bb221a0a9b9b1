package io.huffcodec.huffman.code;

/**
 * Makes a code fit a length limit by moving leaves between levels, cheapest move first. It is far
 * quicker than package-merge, and the tests bound its loss against that optimum.
 *
 * <p>Leaves are ranked lightest first, so the deepest level holds the lowest ranks. Code space is
 * counted in leaves of the deepest level allowed.
 */
final class LengthLimiter {
  private LengthLimiter() {}

  /** Rewrites {@code leavesOnLevel} of a complete code that is {@code height} deep. */
  static void limit(int[] leavesOnLevel, int height, int limit, int[] weights) {
    for (int level = limit + 1; level <= height; level++) {
      leavesOnLevel[limit] += leavesOnLevel[level];
      leavesOnLevel[level] = 0;
    }
    long excess = -(1L << limit);
    for (int level = 1; level <= limit; level++) {
      excess += (long) leavesOnLevel[level] << (limit - level);
    }
    while (excess > 0) {
      int level = cheapestToLower(leavesOnLevel, limit, weights, excess);
      leavesOnLevel[level]--;
      leavesOnLevel[level + 1]++;
      excess -= 1L << (limit - level - 1);
    }
    while (excess < 0) {
      int level = bestToRaise(leavesOnLevel, limit, weights, -excess);
      leavesOnLevel[level]--;
      leavesOnLevel[level - 1]++;
      excess += 1L << (limit - level);
    }
  }

  /** Finds the level whose lightest leaf costs the fewest bits for the needed space it frees. */
  private static int cheapestToLower(int[] leavesOnLevel, int limit, int[] weights, long excess) {
    int best = 0;
    long bestWeight = 1;
    long bestFreed = 0;
    int lightest = leavesOnLevel[limit];
    for (int level = limit - 1; level >= 1; level--) {
      if (leavesOnLevel[level] > 0) {
        long freed = Math.min(1L << (limit - level - 1), excess);
        if (weights[lightest] * bestFreed < bestWeight * freed) {
          best = level;
          bestWeight = weights[lightest];
          bestFreed = freed;
        }
        lightest += leavesOnLevel[level];
      }
    }
    return best;
  }

  /** Finds the level whose heaviest leaf saves the most bits for the spare space it takes. */
  private static int bestToRaise(int[] leavesOnLevel, int limit, int[] weights, long spare) {
    int best = 0;
    long bestSaving = 0;
    int heaviest = -1;
    for (int level = limit; level > 1 && 1L << (limit - level) <= spare; level--) {
      heaviest += leavesOnLevel[level];
      if (leavesOnLevel[level] > 0 && (long) weights[heaviest] << level > bestSaving) {
        best = level;
        bestSaving = (long) weights[heaviest] << level;
      }
    }
    return best;
  }
}
