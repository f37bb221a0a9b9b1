package io.huffcodec.huffman.payload;

import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.huffman.kernel.KernelJob;
import io.huffcodec.huffman.kernel.LaneCode;
import io.huffcodec.huffman.kernel.LanePacker;
import io.huffcodec.huffman.kernel.Vectors;
import io.huffcodec.support.bits.BitWriter;

/** Writes bytes as lanes. */
final class LaneEncoder implements PayloadEncoder {
  private final LanePacker packer = new LanePacker();
  private LaneCode code = new LaneCode();
  private int height;

  @Override
  public void load(CodeTree tree) {
    code.loadToEncode(tree);
    height = tree.height();
  }

  @Override
  public PayloadEncoder share() {
    LaneEncoder other = new LaneEncoder();
    other.code = code;
    other.height = height;
    return other;
  }

  /**
   * The words come out last to first, so they go to the end of the most room that they could need.
   */
  @Override
  public void encode(byte[] data, int start, int end, BitWriter out) {
    int room = LanePacker.maxBytes((long) height * (end - start)) + LanePacker.SLACK;
    out.reserve(room);
    int wordsEnd = out.position() + room;
    Vectors vectors = KernelJob.PACK_LANES.vectorsFor(end - start);
    int first = packer.pack(vectors, code, data, start, end, out.array(), wordsEnd);
    out.writeBytes(out.array(), first, wordsEnd - first);
  }
}
