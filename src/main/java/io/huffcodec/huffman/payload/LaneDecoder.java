package io.huffcodec.huffman.payload;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.huffman.kernel.KernelJob;
import io.huffcodec.huffman.kernel.LaneCode;
import io.huffcodec.huffman.kernel.LaneUnpacker;
import io.huffcodec.huffman.kernel.Vectors;
import io.huffcodec.support.bits.BitReader;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads bytes from lanes. */
final class LaneDecoder implements PayloadDecoder {
  /** The memory of the code's look-ups and the lanes' state. */
  private static final int BYTES = 7 * 1024;

  private @Nullable LaneCode code;
  private @Nullable LaneUnpacker unpacker;

  @Override
  public int bytesToLoad(CodeTree tree, int count) {
    return BYTES;
  }

  @Override
  public void load(CodeTree tree, int count) {
    if (code == null) {
      code = new LaneCode();
    }
    code.loadToDecode(tree);
  }

  @Override
  public void decode(BitReader in, byte[] out, int start, int count) throws HuffCorruptException {
    if (unpacker == null) {
      unpacker = new LaneUnpacker();
    }
    Vectors vectors = KernelJob.UNPACK_LANES.vectorsFor(count);
    unpacker.unpack(vectors, Objects.requireNonNull(code), in, out, start, count);
  }

  @Override
  public PayloadDecoder share() {
    LaneDecoder other = new LaneDecoder();
    other.code = code;
    return other;
  }
}
