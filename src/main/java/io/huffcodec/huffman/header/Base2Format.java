package io.huffcodec.huffman.header;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bits;

/** Each level's leaf count in just enough bits for the nodes on that level. */
final class Base2Format extends LevelCountFormat {
  @Override
  int countBits(int leaves, int nodes, int width) {
    return fieldBits(nodes) + (needsExtraBit(leaves, nodes) ? 1 : 0);
  }

  @Override
  void writeLevel(int leaves, int nodes, int width, BitWriter out) {
    if (needsExtraBit(leaves, nodes)) {
      out.writeBits(nodes - 1, fieldBits(nodes));
      out.writeBits(leaves == nodes ? 1 : 0, 1);
    } else {
      out.writeBits(leaves, fieldBits(nodes));
    }
  }

  @Override
  int readLevel(BitReader in, int nodes, int width) throws HuffCorruptException {
    int field = in.readBits(fieldBits(nodes));
    return needsExtraBit(field, nodes) ? field + in.readBits(1) : field;
  }

  private static int fieldBits(int nodes) {
    return Bits.width(nodes - 1);
  }

  /** With a power of two of nodes there is one count more than the field has values. */
  private static boolean needsExtraBit(int leaves, int nodes) {
    return Integer.bitCount(nodes) == 1 && leaves >= nodes - 1;
  }
}
