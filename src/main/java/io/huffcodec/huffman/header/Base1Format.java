package io.huffcodec.huffman.header;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;

/** A 0 for each leaf of a level, then a 1 to go down unless the tree is complete. */
final class Base1Format extends LevelCountFormat {
  @Override
  int countBits(int leaves, int nodes, int width) {
    return leaves < nodes ? leaves + 1 : leaves;
  }

  @Override
  void writeLevel(int leaves, int nodes, int width, BitWriter out) {
    for (int leaf = 0; leaf < leaves; leaf++) {
      out.writeBits(0, 1);
    }
    if (leaves < nodes) {
      out.writeBits(1, 1);
    }
  }

  @Override
  int readLevel(BitReader in, int nodes, int width) throws HuffCorruptException {
    int leaves = 0;
    while (leaves < nodes && !in.readBit()) {
      leaves++;
    }
    return leaves;
  }
}
