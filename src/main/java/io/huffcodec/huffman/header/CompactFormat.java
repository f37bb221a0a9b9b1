package io.huffcodec.huffman.header;

import io.huffcodec.format.HuffException;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import org.jspecify.annotations.Nullable;

/** The base 2 shape, the symbols in ascending order, and each one's level. */
final class CompactFormat implements HeaderCodec {
  private static final int LEVEL_CODE_BYTES = 3072;
  private static final int SHORT_CUT_BYTES = 2048;
  static final int MOST_FIXED_BYTES = LEVEL_CODE_BYTES + SHORT_CUT_BYTES;

  private final Base2Format shape = new Base2Format();
  private final LabelOrder order = new LabelOrder();

  // Made on demand, since a stream for one short message needs only one of them.
  private @Nullable LevelCode levelCode;
  private @Nullable CompactBytesReader shortCut;

  @Override
  public boolean holdsAnyTree() {
    return false;
  }

  /** The labels and their levels, old and new while they grow. */
  @Override
  public int scratchBytesPerLeaf() {
    return 2 * (Character.BYTES + 1);
  }

  @Override
  public int fixedScratchBytes() {
    return (levelCode == null ? 0 : LEVEL_CODE_BYTES) + (shortCut == null ? 0 : SHORT_CUT_BYTES);
  }

  /** Needs labels that ascend within each level. */
  @Override
  public void write(CodeTree tree, LabelWriter labels, BitWriter out) {
    shape.writeShape(tree, labels.width(), out);
    order.sort(tree, labels.alphabetSize());
    labels.writePackedList(order.labels, tree.size(), out);
    levelCode().write(tree, order, out);
  }

  @Override
  public int read(BitReader in, LabelReader labels, CodeTree tree) throws HuffException {
    if (labels.areBytes()) {
      if (shortCut == null) {
        shortCut = new CompactBytesReader();
      }
      int shapeBits = shortCut.tryRead(in, labels, tree);
      if (shapeBits != CompactBytesReader.DECLINED) {
        return shapeBits;
      }
    }
    return readAny(in, labels, tree);
  }

  int readAny(BitReader in, LabelReader labels, CodeTree tree) throws HuffException {
    // Made first, so that it is claimed along with the leaves.
    LevelCode levels = levelCode();
    int shapeBits = shape.readShape(in, labels, tree);
    order.reserve(tree.size());
    labels.readPackedList(in, order.labels, tree.size());
    levels.read(in, order.labels, tree);
    return shapeBits;
  }

  private LevelCode levelCode() {
    if (levelCode == null) {
      levelCode = new LevelCode();
    }
    return levelCode;
  }
}
