package io.huffcodec.header;

import io.huffcodec.bits.BitReader;
import io.huffcodec.bits.BitWriter;
import io.huffcodec.bits.Bytes;
import io.huffcodec.bits.Empty;
import io.huffcodec.code.CodeBuilder;
import io.huffcodec.code.CodeTree;
import io.huffcodec.format.HuffException;
import io.huffcodec.payload.OneStreamDecoder;
import io.huffcodec.payload.OneStreamEncoder;
import java.util.Arrays;

/**
 * The base 2 shape, the symbols in ascending order, and each one's level. The levels are Huffman
 * coded by the leaf counts that the shape has just given, so their code costs nothing to store.
 */
final class CompactFormat implements TableFormat {
  private static final int LEVELS = CodeTree.MAX_DEPTH + 1;

  private final Base2Format shape = new Base2Format();
  private final LabelOrder order = new LabelOrder();
  private final int[] leavesLeft = new int[LEVELS];
  private final int[] nextLeaf = new int[LEVELS];
  private final CodeBuilder levelBuilder = new CodeBuilder();
  private final CodeTree levelTree = new CodeTree();
  private final OneStreamEncoder levelEncoder = new OneStreamEncoder();
  private final OneStreamDecoder levelDecoder = new OneStreamDecoder();
  private byte[] levels = Empty.BYTES;

  @Override
  public boolean holdsAnyTree() {
    return false;
  }

  /** The labels and their levels, old and new while they grow. */
  @Override
  public int scratchBytesPerLeaf() {
    return 2 * (Character.BYTES + 1);
  }

  /** Needs labels that ascend within each level. */
  @Override
  public void write(CodeTree tree, LabelWriter labels, BitWriter out) {
    shape.writeShape(tree, labels.width(), out);
    order.sort(tree, labels.alphabetSize());
    labels.writePackedList(order.labels, tree.size(), out);
    if (buildLevelCode(tree)) {
      for (int i = 0; i < tree.size(); i++) {
        levels[i] = (byte) tree.depth(order.leaf(i));
      }
      levelEncoder.load(levelTree, tree.height() + 1);
      levelEncoder.append(levels, 0, tree.size(), out);
    }
  }

  @Override
  public int read(BitReader in, LabelReader labels, CodeTree tree) throws HuffException {
    int shapeBits = shape.readShape(in, labels, tree);
    order.reserve(tree.size());
    labels.readPackedList(in, order.labels, tree.size());
    if (buildLevelCode(tree)) {
      levelDecoder.load(levelTree, tree.size());
      levelDecoder.next(in, levels, 0, tree.size());
    } else {
      Arrays.fill(levels, 0, tree.size(), (byte) tree.height());
    }
    tree.countLeavesAbove(nextLeaf);
    for (int i = 0; i < tree.size(); i++) {
      int level = levels[i];
      if (leavesLeft[level]-- == 0) {
        throw in.corrupt("a level has more symbols than leaves");
      }
      tree.setLabel(nextLeaf[level]++, order.labels[i]);
    }
    return shapeBits;
  }

  /** Returns false if all leaves are on one level, which then goes without saying. */
  private boolean buildLevelCode(CodeTree tree) {
    if (levels.length < tree.size()) {
      levels = new byte[Bytes.capacityFor(tree.size())];
    }
    for (int level = 1; level <= tree.height(); level++) {
      leavesLeft[level] = tree.leavesOnLevel(level);
    }
    // Counts that add up to 65,536 give a tree at most 22 deep, so the limit never binds.
    if (!levelBuilder.build(leavesLeft, tree.height() + 1, CodeTree.MAX_DEPTH)) {
      return false;
    }
    levelBuilder.toCanonicalTree(levelTree);
    return true;
  }
}
