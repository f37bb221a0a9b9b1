package io.huffcodec.huffman.code;

import io.huffcodec.support.bits.Empty;

/**
 * Huffman's algorithm: join the two lightest trees until one is left. On a tie a leaf goes before a
 * joined tree, leaves go by symbol value, and joined trees by age.
 */
public final class CodeBuilder {
  /** Counts that add up to less than 2<sup>31</sup> give a tree at most 44 deep. */
  private static final int MAX_UNLIMITED_HEIGHT = 44;

  private final SortedCounts sorted = new SortedCounts();
  private final int[] leavesOnLevel = new int[MAX_UNLIMITED_HEIGHT + 1];
  private final int[] nextLeafOnLevel = new int[CodeTree.MAX_DEPTH + 1];
  private int[] joinWeights = Empty.INTS;
  private int[] joinParents = Empty.INTS;
  private byte[] depths = Empty.BYTES;
  private int height;
  private long payloadBits;

  /**
   * Finds code lengths of at most {@code maxLength} bits, which must leave room for every symbol.
   * They are optimal unless that limit binds.
   *
   * @return false if fewer than two symbols occur, so that there is no code
   */
  public boolean build(int[] counts, int alphabetSize, int maxLength) {
    sorted.sort(counts, alphabetSize);
    if (sorted.size < 2) {
      return false;
    }
    if (sorted.size > depths.length) {
      joinWeights = new int[sorted.symbols.length];
      joinParents = new int[sorted.symbols.length];
      depths = new byte[sorted.symbols.length];
    }
    joinLightest();
    countLeavesOnLevels();
    if (height > maxLength) {
      LengthLimiter.limit(leavesOnLevel, height, maxLength, sorted.weights);
      height = maxLength;
      while (leavesOnLevel[height] == 0) {
        height--;
      }
      payloadBits = weighLevels();
    }
    return true;
  }

  /** Joins are made in order of weight, so two queues stand in for a heap. */
  private void joinLightest() {
    int[] weights = sorted.weights;
    weights[sorted.size] = Integer.MAX_VALUE;
    weights[sorted.size + 1] = Integer.MAX_VALUE;
    int leaf = 0;
    int oldest = 0;
    long bits = 0;
    for (int join = 0; join < sorted.size - 1; join++) {
      joinWeights[join] = Integer.MAX_VALUE;
      joinWeights[join + 1] = Integer.MAX_VALUE;
      // Each queue's first against the other's second picks the lightest two at once.
      int firstJoin = joinWeights[oldest];
      int secondJoin = joinWeights[oldest + 1];
      int takenJoins =
          ((firstJoin - weights[leaf + 1]) >>> 31) + ((secondJoin - weights[leaf]) >>> 31);
      joinWeights[join] =
          Math.min(firstJoin, weights[leaf + 1]) + Math.min(secondJoin, weights[leaf]);
      // Written again until the nodes are really taken, which saves a branch.
      joinParents[oldest] = join;
      joinParents[oldest + 1] = join;
      oldest += takenJoins;
      leaf += 2 - takenJoins;
      // A join adds a bit to each symbol below it.
      bits += joinWeights[join];
    }
    payloadBits = bits;
  }

  /** Each level's joins are a run of the queue, and its other nodes are leaves. */
  private void countLeavesOnLevels() {
    int levelStart = sorted.size - 2;
    int joinsAbove = 1;
    for (height = 0; joinsAbove > 0; ) {
      int start = levelStart;
      while (start > 0 && joinParents[start - 1] >= levelStart) {
        start--;
      }
      leavesOnLevel[++height] = 2 * joinsAbove - (levelStart - start);
      joinsAbove = levelStart - start;
      levelStart = start;
    }
  }

  /** Returns the size of the counted symbols in this code. */
  public long payloadBits() {
    return payloadBits;
  }

  private long weighLevels() {
    long bits = 0;
    for (int level = height, rank = 0; level >= 1; level--) {
      for (int end = rank + leavesOnLevel[level]; rank < end; rank++) {
        bits += (long) sorted.weights[rank] * level;
      }
    }
    return bits;
  }

  /** Fills {@code tree} with the canonical tree, whose labels ascend within each level. */
  public void toCanonicalTree(CodeTree tree) {
    tree.clear();
    for (int level = 1; level <= height; level++) {
      tree.addLeaves(leavesOnLevel[level], level);
    }
    for (int leaf = 0; leaf < sorted.size; leaf++) {
      depths[sorted.indexes[sorted.size - 1 - leaf]] = (byte) tree.depth(leaf);
    }
    tree.countLeavesAbove(nextLeafOnLevel);
    for (int i = 0; i < sorted.size; i++) {
      tree.setLabel(nextLeafOnLevel[depths[i]]++, sorted.symbols[i]);
    }
  }

  /**
   * Fills {@code tree} with the tree as built, where the first node taken is the left child. The
   * joins are replayed level by level, so that they also follow lengths that were limited.
   */
  public void toBuiltTree(CodeTree tree) {
    TreeJoiner joiner = new TreeJoiner();
    int leaf = 0;
    int oldest = 0;
    int joins = 0;
    int[] pair = new int[2];
    for (int level = height; level >= 1; level--) {
      int leafEnd = leaf + leavesOnLevel[level];
      int joinEnd = joins;
      while (leaf < leafEnd || oldest < joinEnd) {
        int sum = 0;
        for (int child = 0; child < 2; child++) {
          if (oldest == joinEnd
              || (leaf < leafEnd && sorted.weights[leaf] <= joinWeights[oldest])) {
            sum += sorted.weights[leaf];
            pair[child] = TreeJoiner.leaf(sorted.symbols[sorted.indexes[leaf++]]);
          } else {
            sum += joinWeights[oldest];
            pair[child] = oldest++;
          }
        }
        joiner.join(pair[0], pair[1]);
        joinWeights[joins++] = sum;
      }
    }
    joiner.flatten(tree);
  }
}
