package io.huffcodec.header;

import io.huffcodec.bits.Bytes;
import io.huffcodec.bits.Empty;
import io.huffcodec.code.CodeTree;
import java.util.Arrays;

/** The leaves of a tree in order of their labels. */
final class LabelOrder {
  /** The labels in use, ascending. */
  char[] labels = Empty.CHARS;

  // By label: the leaf plus one, or 0 for a label not in use.
  private int[] leaves = Empty.INTS;

  void sort(CodeTree tree, int alphabetSize) {
    if (leaves.length < alphabetSize) {
      leaves = new int[Bytes.capacityFor(alphabetSize)];
    } else {
      Arrays.fill(leaves, 0, alphabetSize, 0);
    }
    reserve(tree.size() + 1);
    for (int leaf = 0; leaf < tree.size(); leaf++) {
      leaves[tree.label(leaf)] = leaf + 1;
    }
    for (int label = 0, next = 0; label < alphabetSize; label++) {
      labels[next] = (char) label;
      next += -leaves[label] >>> 31;
    }
  }

  /** Returns the leaf that has {@code labels[index]}. */
  int leaf(int index) {
    return leaves[labels[index]] - 1;
  }

  void reserve(int count) {
    if (labels.length < count) {
      labels = new char[Bytes.capacityFor(count)];
    }
  }
}
