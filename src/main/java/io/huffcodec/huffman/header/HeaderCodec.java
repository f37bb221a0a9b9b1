package io.huffcodec.huffman.header;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;

/** One header format. An instance may keep scratch space, so it serves one thread. */
interface HeaderCodec {
  /** Tells whether the tree need not be canonical. */
  default boolean holdsAnyTree() {
    return true;
  }

  /** Returns a bound on the scratch space of reading, for each leaf that the tree has room for. */
  default int scratchBytesPerLeaf() {
    return 0;
  }

  /** Returns a bound on the other scratch space that reading has needed so far. */
  default int fixedScratchBytes() {
    return 0;
  }

  void write(CodeTree tree, LabelWriter labels, BitWriter out);

  /**
   * Fills {@code tree} with a complete code of two or more leaves.
   *
   * @return how many of the bits read gave the shape; the others gave the labels
   */
  int read(BitReader in, LabelReader labels, CodeTree tree) throws HuffException;

  /** Writes the symbol count, at the byte boundary after the table. */
  default void writeCount(int count, BitWriter out) {
    out.writeVarint(count);
  }

  default int readCount(BitReader in) throws HuffCorruptException {
    return in.readVarint();
  }
}
