package io.huffcodec.huffman.payload;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.Bits;
import org.jspecify.annotations.Nullable;

/**
 * Reads bytes in one stream, through the table that suits the code and the count. Once loaded, it
 * may be shared between threads.
 */
final class OneStreamDecoder implements PayloadDecoder {
  /** A table of singles fills so fast that it may have 2 to this power entries for each byte. */
  private static final int SPARE_SINGLE_BITS = 2;

  private final SingleTable singles = new SingleTable();
  private final LeafTable leaves = new LeafTable();
  private @Nullable GroupTable groups;
  private boolean usesSingles;

  @Override
  public int bytesToLoad(CodeTree tree, int count) {
    return suitsSingles(tree, count)
        ? singles.bytesToStart(tree.height()) + leaves.bytesHeld()
        : singles.bytesToStart(0) + leaves.bytesToLoad(tree, count);
  }

  private static boolean suitsSingles(CodeTree tree, int count) {
    return tree.height() <= Math.min(SingleTable.MAX_BITS, Bits.width(count) + SPARE_SINGLE_BITS);
  }

  @Override
  public void load(CodeTree tree, int count) {
    usesSingles = suitsSingles(tree, count);
    if (usesSingles) {
      singles.load(tree);
    } else {
      leaves.load(tree, count);
    }
    groups = usesSingles && count == KEPT ? new GroupTable(tree) : null;
  }

  @Override
  public PayloadDecoder share() {
    return this;
  }

  @Override
  public void decode(BitReader in, byte[] out, int start, int count) throws HuffCorruptException {
    int end = start + count;
    if (usesSingles) {
      singles.decode(in, out, groups == null ? start : groups.decode(in, out, start, end), end);
    } else {
      leaves.decode(in, out, start, end);
    }
    in.skipPadding();
  }
}
