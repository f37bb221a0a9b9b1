package io.huffcodec.huffman.payload;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.Bits;
import org.jspecify.annotations.Nullable;

/**
 * Reads bytes in one stream, through the look-up that suits the code and the count. Once loaded, it
 * may be shared between threads.
 */
final class OneStreamDecoder implements PayloadDecoder {
  /** A look-up of singles fills so fast that it may have 2^this entries for each byte read. */
  private static final int SPARE_SINGLE_BITS = 2;

  private final SingleByteLookup singles = new SingleByteLookup();
  private final LeafLookup leaves = new LeafLookup();
  private @Nullable MultiByteLookup multiples;
  private boolean usesSingles;

  @Override
  public int bytesToLoad(CodeTree tree, int count) {
    return suitsSingles(tree, count)
        ? singles.bytesToStart(tree.height()) + leaves.bytesHeld()
        : singles.bytesToStart(0) + leaves.bytesToLoad(tree, count);
  }

  private static boolean suitsSingles(CodeTree tree, int count) {
    return tree.height()
        <= Math.min(SingleByteLookup.MAX_BITS, Bits.width(count) + SPARE_SINGLE_BITS);
  }

  @Override
  public void load(CodeTree tree, int count) {
    usesSingles = suitsSingles(tree, count);
    if (usesSingles) {
      singles.load(tree);
    } else {
      leaves.load(tree, count);
    }
    multiples = usesSingles && count == KEPT ? new MultiByteLookup(tree) : null;
  }

  @Override
  public PayloadDecoder share() {
    return this;
  }

  @Override
  public void decode(BitReader in, byte[] out, int start, int count) throws HuffCorruptException {
    int end = start + count;
    if (usesSingles) {
      singles.decode(
          in, out, multiples == null ? start : multiples.decode(in, out, start, end), end);
    } else {
      leaves.decode(in, out, start, end);
    }
    in.skipPadding();
  }
}
