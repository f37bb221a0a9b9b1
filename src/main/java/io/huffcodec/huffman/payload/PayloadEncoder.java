package io.huffcodec.huffman.payload;

import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitWriter;

/** Writes bytes in one layout. */
public interface PayloadEncoder {
  /** Takes a code for bytes that the layout {@linkplain Layout#holds holds}. */
  void load(CodeTree tree);

  /** Writes what follows the layout id, for which {@link Layout#maxBytes} must be reserved. */
  void encode(byte[] data, int start, int end, BitWriter out);

  /** Returns an encoder of the loaded code for another thread. Neither may be loaded again. */
  PayloadEncoder share();
}
