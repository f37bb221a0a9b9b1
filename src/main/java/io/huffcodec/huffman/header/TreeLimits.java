package io.huffcodec.huffman.header;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitReader;

/** The checks on a tree that every header format makes while it reads. */
final class TreeLimits {
  private TreeLimits() {}

  static void checkDepth(int depth, BitReader in) throws HuffCorruptException {
    if (depth > CodeTree.MAX_DEPTH) {
      throw in.corrupt("tree is deeper than 32 levels");
    }
  }

  /** A format calls this before it makes room for {@code leaves} leaves. */
  static void checkMostLeaves(int leaves, LabelReader labels, BitReader in) throws HuffException {
    if (leaves > labels.maxLeaves()) {
      throw in.corrupt("tree has more leaves than the alphabet has symbols");
    }
    labels.expect(leaves, in);
  }

  static void checkFewestLeaves(int leaves, BitReader in) throws HuffCorruptException {
    if (leaves < 2) {
      throw in.corrupt("tree has fewer than two leaves");
    }
  }
}
