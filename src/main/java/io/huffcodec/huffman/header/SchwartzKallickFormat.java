package io.huffcodec.huffman.header;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;

/** Each level's leaf count in a field as wide as a symbol. */
final class SchwartzKallickFormat extends LevelCountFormat {
  @Override
  int countBits(int leaves, int nodes, int width) {
    return width;
  }

  @Override
  void writeLevel(int leaves, int nodes, int width, BitWriter out) {
    out.writeBits(leaves % (1 << width), width);
  }

  @Override
  int readLevel(BitReader in, int nodes, int width) throws HuffCorruptException {
    int leaves = in.readBits(width);
    // A level with a node for every symbol can only be all leaves, a count that wraps to 0.
    return leaves == 0 && nodes == 1 << width ? nodes : leaves;
  }
}
