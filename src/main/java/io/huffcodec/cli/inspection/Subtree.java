package io.huffcodec.cli.inspection;

import io.huffcodec.report.SegmentReport.Leaf;
import java.util.List;

/**
 * A node of a code tree, held as the leaves below it.
 *
 * @param leaves from left to right; their codewords agree in the first {@code level} bits
 */
record Subtree(List<Leaf> leaves, int level) {
  boolean isLeaf() {
    return leaves.size() == 1;
  }

  Leaf leaf() {
    return leaves.get(0);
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
