package io.huffcodec.huffman.header;

import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;

/** The leaves of a tree in order of their labels. */
final class LabelOrder {
  /** The labels in use, ascending. */
  char[] labels = Empty.CHARS;

  // By label: its leaf, and a bit that says whether it is in use.
  private char[] leaves = Empty.CHARS;
  private long[] used = Empty.LONGS;

  void sort(CodeTree tree, int alphabetSize) {
    int words = (alphabetSize + Long.SIZE - 1) / Long.SIZE;
    if (leaves.length < alphabetSize) {
      leaves = new char[Bytes.capacityFor(alphabetSize)];
      used = new long[leaves.length / Long.SIZE + 1];
    }
    reserve(tree.size());
    for (int leaf = 0; leaf < tree.size(); leaf++) {
      int label = tree.label(leaf);
      leaves[label] = (char) leaf;
      used[label >>> 6] |= 1L << label;
    }
    for (int word = 0, next = 0; word < words; word++) {
      for (long bits = used[word]; bits != 0; bits &= bits - 1) {
        labels[next++] = (char) (word * Long.SIZE + Long.numberOfTrailingZeros(bits));
      }
      used[word] = 0;
    }
  }

  /** Returns the leaf that has {@code labels[index]}. */
  int leaf(int index) {
    return leaves[labels[index]];
  }

  void reserve(int count) {
    if (labels.length < count) {
      labels = new char[Bytes.capacityFor(count)];
    }
  }
}
