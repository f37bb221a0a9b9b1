package io.huffcodec.huffman.header;

import io.huffcodec.format.HuffException;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;

/** The nodes in preorder, 0 for an inner node and 1 for a leaf, and the labels. */
final class PreorderFormat implements HeaderCodec {
  /** Whether each label comes straight after its leaf, and not after the whole shape. */
  private final boolean isInline;

  PreorderFormat(boolean isInline) {
    this.isInline = isInline;
  }

  @Override
  public void write(CodeTree tree, LabelWriter labels, BitWriter out) {
    long covered = 0;
    for (int leaf = 0; leaf < tree.size(); leaf++) {
      out.writeBits(1, tree.depth(leaf) - resumeDepth(covered) + 1);
      covered += CodeTree.span(tree.depth(leaf));
      if (isInline) {
        labels.write(tree.label(leaf), out);
      }
    }
    for (int leaf = 0; !isInline && leaf < tree.size(); leaf++) {
      labels.write(tree.label(leaf), out);
    }
  }

  @Override
  public int read(BitReader in, LabelReader labels, CodeTree tree) throws HuffException {
    tree.clear();
    for (long covered = 0; covered != CodeTree.CODE_SPACE; ) {
      int depth = resumeDepth(covered);
      while (!in.readBit()) {
        TreeLimits.checkDepth(++depth, in);
      }
      if (depth == 0) {
        TreeLimits.checkFewestLeaves(1, in);
      }
      TreeLimits.checkMostLeaves(tree.size() + 1, labels, in);
      tree.addLeaf(isInline ? labels.read(in) : 0, depth);
      covered += CodeTree.span(depth);
    }
    for (int leaf = 0; !isInline && leaf < tree.size(); leaf++) {
      tree.setLabel(leaf, labels.read(in));
    }
    return 2 * tree.size() - 1;
  }

  /** Returns how deep the walk resumes, when earlier leaves fill {@code covered} code space. */
  private static int resumeDepth(long covered) {
    return covered == 0 ? 0 : CodeTree.MAX_DEPTH - Long.numberOfTrailingZeros(covered);
  }
}
