package io.huffcodec.alphabet;

import io.huffcodec.bits.BitWriter;

/** Compresses bytes whose count the reader will know. */
public interface ByteSequenceWriter {
  void write(byte[] data, int start, int end, BitWriter out);
}
