package io.huffcodec.huffman.header;

import io.huffcodec.format.HuffException;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;

/** A tree's nodes in preorder, 0 for an inner node and 1 for a leaf, taken one leaf at a time. */
final class PreorderShape {
  // The code space left of the next leaf. Its lowest set bit tells how deep the walk resumes.
  private long covered;

  boolean isComplete() {
    return covered == CodeTree.CODE_SPACE;
  }

  void writeLeaf(int depth, BitWriter out) {
    out.writeBits(1, depth - resumeDepth() + 1);
    covered += CodeTree.span(depth);
  }

  /** Reads up to the next leaf and adds it, unlabelled, to the tree. */
  void readLeaf(BitReader in, LabelReader labels, CodeTree tree) throws HuffException {
    int depth = resumeDepth();
    while (!in.readBit()) {
      TreeLimits.checkDepth(++depth, in);
    }
    if (depth == 0) {
      TreeLimits.checkFewestLeaves(1, in);
    }
    TreeLimits.checkMostLeaves(tree.size() + 1, labels, in);
    tree.addLeaves(1, depth);
    covered += CodeTree.span(depth);
  }

  /** Returns the bits in the shape of a whole tree. */
  static int bits(CodeTree tree) {
    return 2 * tree.size() - 1;
  }

  private int resumeDepth() {
    return covered == 0 ? 0 : CodeTree.MAX_DEPTH - Long.numberOfTrailingZeros(covered);
  }
}
