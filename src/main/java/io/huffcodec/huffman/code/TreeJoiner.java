package io.huffcodec.huffman.code;

import java.util.Arrays;

/** Builds a tree from the bottom up. A node is a negative {@link #leaf} or a result of a join. */
public final class TreeJoiner {
  /** Three ints, and half as many again while the arrays grow. */
  public static final int BYTES_PER_LEAF = 18;

  private int[] children = new int[64];
  private int[] heights = new int[32];
  private int joins;

  public static int leaf(int label) {
    return ~label;
  }

  public void clear() {
    joins = 0;
  }

  /** Returns the new node's number, counting from 0. */
  public int join(int left, int right) {
    if (joins == heights.length) {
      heights = Arrays.copyOf(heights, 2 * joins);
      children = Arrays.copyOf(children, 4 * joins);
    }
    children[2 * joins] = left;
    children[2 * joins + 1] = right;
    heights[joins] = 1 + Math.max(height(left), height(right));
    return joins++;
  }

  public int height(int node) {
    return node < 0 ? 0 : heights[node];
  }

  /** Fills {@code tree} from the last join, which is at most {@link CodeTree#MAX_DEPTH} high. */
  public void flatten(CodeTree tree) {
    tree.clear();
    addLeaves(joins - 1, 0, tree);
  }

  private void addLeaves(int node, int depth, CodeTree tree) {
    if (node < 0) {
      tree.addLeaf(~node, depth);
    } else {
      addLeaves(children[2 * node], depth + 1, tree);
      addLeaves(children[2 * node + 1], depth + 1, tree);
    }
  }
}
