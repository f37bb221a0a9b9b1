package io.huffcodec.model.alphabet;

import io.huffcodec.support.bits.BitWriter;

/** Compresses bytes whose count the reader will know. */
public interface ByteSequenceWriter {
  void write(byte[] data, int start, int end, BitWriter out);

  /** Returns a writer that tries this one and another, and keeps the shorter result. */
  default ByteSequenceWriter orIfShorter(ByteSequenceWriter other) {
    return (data, start, end, out) -> {
      if (start < end) {
        int first = out.position();
        write(data, start, end, out);
        int second = out.position();
        other.write(data, start, end, out);
        out.keepShorter(first, second);
      }
    };
  }
}
