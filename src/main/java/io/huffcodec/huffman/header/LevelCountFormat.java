package io.huffcodec.huffman.header;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;

/** A canonical tree as the count of leaves on each level, then the labels from left to right. */
abstract class LevelCountFormat implements HeaderCodec {
  /** Returns the size of the field that says that {@code leaves} of a level's nodes are leaves. */
  abstract int countBits(int leaves, int nodes, int width);

  abstract void writeLevel(int leaves, int nodes, int width, BitWriter out);

  abstract int readLevel(BitReader in, int nodes, int width) throws HuffCorruptException;

  @Override
  public final boolean holdsAnyTree() {
    return false;
  }

  @Override
  public final void write(CodeTree tree, LabelWriter labels, BitWriter out) {
    writeShape(tree, labels.width(), out);
    for (int leaf = 0; leaf < tree.size(); leaf++) {
      labels.write(tree.label(leaf), out);
    }
  }

  @Override
  public final int read(BitReader in, LabelReader labels, CodeTree tree) throws HuffException {
    int shapeBits = readShape(in, labels, tree);
    for (int leaf = 0; leaf < tree.size(); leaf++) {
      tree.setLabel(leaf, labels.read(in));
    }
    return shapeBits;
  }

  final int shapeBits(CodeTree tree, int width) {
    int bits = 0;
    for (int level = 1, nodes = 2; nodes > 0; level++) {
      bits += countBits(tree.leavesOnLevel(level), nodes, width);
      nodes = 2 * (nodes - tree.leavesOnLevel(level));
    }
    return bits;
  }

  final void writeShape(CodeTree tree, int width, BitWriter out) {
    for (int level = 1, nodes = 2; nodes > 0; level++) {
      writeLevel(tree.leavesOnLevel(level), nodes, width, out);
      nodes = 2 * (nodes - tree.leavesOnLevel(level));
    }
  }

  /** Fills the tree but for its labels, and returns the bits read. */
  final int readShape(BitReader in, LabelReader labels, CodeTree tree) throws HuffException {
    int start = in.bitPosition();
    tree.clear();
    for (int level = 1, nodes = 2; nodes > 0; level++) {
      TreeLimits.checkDepth(level, in);
      TreeLimits.checkMostLeaves(tree.size() + nodes, labels, in);
      int leaves = readLevel(in, nodes, labels.width());
      if (leaves > nodes) {
        throw in.corrupt("code is over-subscribed");
      }
      tree.addLeaves(leaves, level);
      nodes = 2 * (nodes - leaves);
    }
    return in.bitPosition() - start;
  }
}
