package io.huffcodec.cli.inspection;

import io.huffcodec.cli.console.Escapes;
import io.huffcodec.support.report.SegmentReport.Leaf;
import java.util.List;

/**
 * A node of a code tree, held as the leaves below it.
 *
 * @param leaves from left to right; their codewords agree in the first {@code level} bits
 */
record Subtree(List<Leaf> leaves, int level) {
  /** The depth that folds nothing. */
  static final int WHOLE = Integer.MAX_VALUE;

  boolean isLeaf() {
    return leaves.size() == 1;
  }

  Leaf leaf() {
    return leaves.get(0);
  }

  /** Returns the sum of the leaves' counts. */
  long weight() {
    return leaves.stream().mapToLong(Leaf::count).sum();
  }

  /**
   * Returns the leaves and folded nodes of the tree when it is cut at a level, from left to right.
   */
  List<Subtree> tips(int depth) {
    if (isTip(depth)) {
      return List.of(this);
    }
    return children().stream().flatMap(child -> child.tips(depth).stream()).toList();
  }

  boolean isTip(int depth) {
    return isLeaf() || level >= depth;
  }

  /** Returns a leaf's quoted label, or what a folded node stands for. */
  String caption() {
    return isLeaf() ? Escapes.label(leaf().label()) : "(" + leaves.size() + " leaves)";
  }

  /** Returns a leaf's codeword, or the start of a folded node's codewords. */
  String code() {
    return isLeaf() ? path() : path() + "...";
  }

  /** Returns the bits that lead here from the root. */
  String path() {
    return leaf().codeword().substring(0, level);
  }

  /** Returns the child for bit 0, then the child for bit 1. */
  List<Subtree> children() {
    int split = 0;
    while (leaves.get(split).codeword().charAt(level) == '0') {
      split++;
    }
    return List.of(
        new Subtree(leaves.subList(0, split), level + 1),
        new Subtree(leaves.subList(split, leaves.size()), level + 1));
  }
}
