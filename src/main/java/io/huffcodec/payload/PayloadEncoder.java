package io.huffcodec.payload;

import io.huffcodec.bits.BitWriter;
import io.huffcodec.code.CodeTree;

/** Writes bytes in one layout. Once loaded, it may be shared between threads. */
public interface PayloadEncoder {
  /** Takes a code for bytes that the layout {@linkplain Layout#holds holds}. */
  void load(CodeTree tree);

  /** Writes what follows the layout id, for which {@link Layout#maxBytes} must be reserved. */
  void encode(byte[] data, int start, int end, BitWriter out);
}
