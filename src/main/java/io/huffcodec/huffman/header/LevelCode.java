package io.huffcodec.huffman.header;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.huffman.code.CodeBuilder;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.huffman.payload.LeafLookup;
import io.huffcodec.huffman.payload.OneStreamEncoder;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;
import java.util.Arrays;

/**
 * The last part of a compact table: the level of each symbol. The levels are Huffman coded by the
 * leaf counts that the shape has given, so their code costs nothing to store.
 */
final class LevelCode {
  private static final int LEVELS = CodeTree.MAX_DEPTH + 1;

  private final int[] leavesLeft = new int[LEVELS];
  private final int[] nextLeaf = new int[LEVELS];
  private final CodeBuilder builder = new CodeBuilder();
  private final CodeTree code = new CodeTree();
  private final OneStreamEncoder encoder = new OneStreamEncoder();
  private final LeafLookup decoder = new LeafLookup();
  private byte[] levels = Empty.BYTES;

  void write(CodeTree tree, LabelOrder order, BitWriter out) {
    if (build(tree)) {
      for (int i = 0; i < tree.size(); i++) {
        levels[i] = (byte) tree.depth(order.leaf(i));
      }
      encoder.load(code, tree.height() + 1);
      encoder.append(levels, 0, tree.size(), out);
    }
  }

  /** Reads the levels of these symbols, and so gives each leaf of the tree its label. */
  void read(BitReader in, char[] symbols, CodeTree tree) throws HuffCorruptException {
    if (build(tree)) {
      decoder.load(code, tree.size());
      decoder.decode(in, levels, 0, tree.size());
    } else {
      Arrays.fill(levels, 0, tree.size(), (byte) tree.height());
    }
    tree.countLeavesAbove(nextLeaf);
    for (int i = 0; i < tree.size(); i++) {
      takeLeaf(leavesLeft, levels[i], in);
      tree.setLabel(nextLeaf[levels[i]]++, symbols[i]);
    }
  }

  static void takeLeaf(int[] leavesLeft, int level, BitReader in) throws HuffCorruptException {
    if (leavesLeft[level]-- == 0) {
      throw in.corrupt("a level has more symbols than leaves");
    }
  }

  /** Returns false if all leaves are on one level, since no levels are stored then. */
  private boolean build(CodeTree tree) {
    if (levels.length < tree.size()) {
      levels = new byte[Bytes.capacityFor(tree.size())];
    }
    for (int level = 1; level <= tree.height(); level++) {
      leavesLeft[level] = tree.leavesOnLevel(level);
    }
    // Counts that add up to 65,536 give a tree at most 22 deep, so the limit never binds.
    if (!builder.build(leavesLeft, tree.height() + 1, CodeTree.MAX_DEPTH)) {
      return false;
    }
    builder.toCanonicalTree(code);
    return true;
  }
}
