package io.huffcodec.huffman.header;

import io.huffcodec.format.HuffException;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;

/** The nodes in preorder, then the labels from left to right. */
final class PreorderFormat implements TableFormat {
  @Override
  public boolean holdsAnyTree() {
    return true;
  }

  @Override
  public void write(CodeTree tree, LabelWriter labels, BitWriter out) {
    PreorderShape shape = new PreorderShape();
    for (int leaf = 0; leaf < tree.size(); leaf++) {
      shape.writeLeaf(tree.depth(leaf), out);
    }
    for (int leaf = 0; leaf < tree.size(); leaf++) {
      labels.write(tree.label(leaf), out);
    }
  }

  @Override
  public int read(BitReader in, LabelReader labels, CodeTree tree) throws HuffException {
    tree.clear();
    for (PreorderShape shape = new PreorderShape(); !shape.isComplete(); ) {
      shape.readLeaf(in, labels, tree);
    }
    for (int leaf = 0; leaf < tree.size(); leaf++) {
      tree.setLabel(leaf, labels.read(in));
    }
    return PreorderShape.bits(tree);
  }
}
