package io.huffcodec.huffman.header;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.huffman.code.TreeJoiner;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;

/** Text: {@code 1} and the label for a leaf, {@code 0} for an inner node, and a last {@code 0}. */
final class PostorderFormat implements HeaderCodec {
  private static final int LEAF = '1';
  private static final int JOIN = '0';
  private static final int MAX_COUNT_DIGITS = 8;

  private final TreeJoiner joiner = new TreeJoiner();

  // The stack holds a finished left sibling for each level at most, and one node more.
  private final int[] stack = new int[CodeTree.MAX_DEPTH + 1];

  @Override
  public int scratchBytesPerLeaf() {
    return TreeJoiner.BYTES_PER_LEAF;
  }

  @Override
  public void write(CodeTree tree, LabelWriter labels, BitWriter out) {
    long[] codewords = tree.codewords();
    for (int leaf = 0; leaf < tree.size(); leaf++) {
      out.writeByte(LEAF);
      labels.write(tree.label(leaf), out);
      out.padToByte();
      // A leaf finishes one inner node for each turn to the right that ends its path.
      for (long path = codewords[leaf]; (path & 1) == 1; path >>>= 1) {
        out.writeByte(JOIN);
      }
    }
    out.writeByte(JOIN);
  }

  @Override
  public int read(BitReader in, LabelReader labels, CodeTree tree) throws HuffException {
    joiner.clear();
    int held = 0;
    int leaves = 0;
    for (int mark; (mark = in.readByte()) != JOIN || held > 1; ) {
      if (mark == LEAF) {
        TreeLimits.checkDepth(held, in);
        TreeLimits.checkMostLeaves(++leaves, labels, in);
        stack[held++] = TreeJoiner.leaf(labels.read(in));
        in.skipPadding();
      } else if (mark == JOIN) {
        held--;
        stack[held - 1] = joiner.join(stack[held - 1], stack[held]);
        TreeLimits.checkDepth(joiner.height(stack[held - 1]), in);
      } else {
        throw in.corrupt("postorder node is neither 0 nor 1");
      }
    }
    TreeLimits.checkFewestLeaves(leaves, in);
    joiner.flatten(tree);
    return 2 * leaves * Byte.SIZE;
  }

  @Override
  public void writeCount(int count, BitWriter out) {
    byte[] line = (count + "\n").getBytes(US_ASCII);
    out.writeBytes(line, 0, line.length);
  }

  @Override
  public int readCount(BitReader in) throws HuffCorruptException {
    int count = 0;
    for (int digits = 0, next; (next = in.readByte()) != '\n'; digits++) {
      if (next < (digits == 0 ? '1' : '0') || next > '9' || digits == MAX_COUNT_DIGITS) {
        throw in.corrupt("postorder count is not 1 to 8 digits without a leading zero");
      }
      count = 10 * count + (next - '0');
    }
    return count;
  }
}
