package io.huffcodec.huffman.header;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.huffman.code.TreeJoiner;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import java.util.BitSet;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The count of leaves, a pair of child indexes for each inner node, and the labels. */
final class ChildArrayFormat implements HeaderCodec {
  private final TreeJoiner joiner = new TreeJoiner();

  @Override
  public int scratchBytesPerLeaf() {
    return TreeJoiner.BYTES_PER_LEAF + Integer.BYTES + 1;
  }

  /**
   * Numbers the leaves from left to right. Huffman's algorithm makes inner nodes from the deepest
   * level up and from left to right, so that is their order of creation.
   */
  @Override
  public void write(CodeTree tree, LabelWriter labels, BitWriter out) {
    int size = tree.size();
    out.writeBits(size % (1 << labels.width()), labels.width());
    long[] codewords = tree.codewords();
    // One level's nodes, by path from the root.
    SortedMap<Long, Integer> nodes = new TreeMap<>();
    int nextIndex = size;
    for (int level = tree.height(); level >= 1; level--) {
      for (int leaf = 0; leaf < size; leaf++) {
        if (tree.depth(leaf) == level) {
          nodes.put(codewords[leaf], leaf);
        }
      }
      SortedMap<Long, Integer> parents = new TreeMap<>();
      for (Map.Entry<Long, Integer> node : nodes.entrySet()) {
        out.writeBits(node.getValue(), labels.width() + 1);
        if ((node.getKey() & 1) == 1) {
          parents.put(node.getKey() >>> 1, nextIndex++);
        }
      }
      nodes = parents;
    }
    for (int leaf = 0; leaf < size; leaf++) {
      labels.write(tree.label(leaf), out);
    }
  }

  @Override
  public int read(BitReader in, LabelReader labels, CodeTree tree) throws HuffException {
    int start = in.bitPosition();
    int field = in.readBits(labels.width());
    int size = field == 0 ? labels.maxLeaves() : field;
    TreeLimits.checkFewestLeaves(size, in);
    TreeLimits.checkMostLeaves(size, labels, in);
    joiner.clear();
    BitSet taken = new BitSet();
    for (int parent = size; parent < 2 * size - 1; parent++) {
      int left = readChild(in, labels.width(), parent, size, taken);
      int right = readChild(in, labels.width(), parent, size, taken);
      TreeLimits.checkDepth(joiner.height(joiner.join(left, right)), in);
    }
    int shapeBits = in.bitPosition() - start;

    int[] labelOfIndex = new int[size];
    for (int index = 0; index < size; index++) {
      labelOfIndex[index] = labels.read(in);
    }
    joiner.flatten(tree);
    for (int leaf = 0; leaf < size; leaf++) {
      tree.setLabel(leaf, labelOfIndex[tree.label(leaf)]);
    }
    return shapeBits;
  }

  /** Returns a node for the joiner; a leaf is labelled with its index for now. */
  private static int readChild(BitReader in, int width, int parent, int size, BitSet taken)
      throws HuffCorruptException {
    int child = in.readBits(width + 1);
    if (child >= parent) {
      throw in.corrupt("child does not come before its parent, which allows a cycle");
    }
    if (taken.get(child)) {
      throw in.corrupt("node has two parents");
    }
    taken.set(child);
    return child < size ? TreeJoiner.leaf(child) : child - size;
  }
}
