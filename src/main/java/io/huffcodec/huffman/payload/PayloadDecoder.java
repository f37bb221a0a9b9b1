package io.huffcodec.huffman.payload;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitReader;

/** Reads bytes in one layout. */
public interface PayloadDecoder {
  /** Output must end at or before this index of its array, so that a kernel can pack the index. */
  int MAX_TARGET_END = (1 << 26) - 1;

  /** The count to {@link #load} for a code that is kept, and so is worth any preparation. */
  int KEPT = Integer.MAX_VALUE;

  /** Returns a bound on the memory that it holds after such a {@link #load}. */
  int bytesToLoad(CodeTree tree, int count);

  /** Takes a code for bytes, and prepares for it as much as pays over {@code count} of them. */
  void load(CodeTree tree, int count);

  /** Reads what follows the layout id, and writes nothing outside the range asked for. */
  void decode(BitReader in, byte[] out, int start, int count) throws HuffCorruptException;

  /** Returns a decoder of the loaded code for another thread. Neither may be loaded again. */
  PayloadDecoder share();
}
