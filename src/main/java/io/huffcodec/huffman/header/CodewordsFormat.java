package io.huffcodec.huffman.header;

import io.huffcodec.format.HuffException;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import java.util.Arrays;

/** The symbols in use, then the length and codeword of each. */
final class CodewordsFormat implements HeaderCodec {
  private final LabelOrder order = new LabelOrder();

  /** The labels, and the leaves with room to sort them. */
  @Override
  public int scratchBytesPerLeaf() {
    return 2 * Character.BYTES + 2 * Long.BYTES;
  }

  @Override
  public void write(CodeTree tree, LabelWriter labels, BitWriter out) {
    order.sort(tree, labels.alphabetSize());
    out.writeGamma(tree.size());
    labels.writeList(order.labels, tree.size(), out);
    long[] codewords = tree.codewords();
    for (int i = 0; i < tree.size(); i++) {
      int leaf = order.leaf(i);
      out.writeGamma(tree.depth(leaf));
      out.writeBits(codewords[leaf], tree.depth(leaf));
    }
  }

  @Override
  public int read(BitReader in, LabelReader labels, CodeTree tree) throws HuffException {
    int size = in.readGamma();
    TreeLimits.checkFewestLeaves(size, in);
    TreeLimits.checkMostLeaves(size, labels, in);
    order.reserve(size);
    labels.readList(in, order.labels, size);

    int shapeStart = in.bitPosition();
    // From the top: the codeword padded to 32 bits, a byte of length, 16 bits of label.
    long[] leaves = new long[size];
    for (int i = 0; i < size; i++) {
      int length = in.readGamma();
      TreeLimits.checkDepth(length, in);
      long start = Integer.toUnsignedLong(in.readBits(length)) * CodeTree.span(length);
      leaves[i] = (start << 24) | ((long) length << 16) | order.labels[i];
    }
    Arrays.sort(leaves);

    tree.clear();
    long covered = 0;
    for (long leaf : leaves) {
      if (leaf >>> 24 < covered) {
        throw in.corrupt("code is over-subscribed");
      }
      if (leaf >>> 24 > covered) {
        break;
      }
      int length = (int) (leaf >>> 16) & 0xFF;
      tree.addLeaf((char) leaf, length);
      covered += CodeTree.span(length);
    }
    if (covered != CodeTree.CODE_SPACE) {
      throw in.corrupt("code is incomplete");
    }
    return in.bitPosition() - shapeStart;
  }
}
