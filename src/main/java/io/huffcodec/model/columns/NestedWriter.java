package io.huffcodec.model.columns;

import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.support.bits.BitWriter;

/** Writes the segments within a columns segment, among which matches may stand. */
public interface NestedWriter {
  /** Starts on the bytes of an array up to an index. Matches may copy from any of them. */
  void start(int end);

  /** Writes some of those bytes, which lie after any written so far. */
  void write(byte[] data, int start, int end, BitWriter out);

  /** Returns a writer whose every call stands by itself. It takes bytes from index 0 on. */
  default ByteSequenceWriter separately() {
    return (data, start, end, out) -> {
      start(end);
      write(data, start, end, out);
    };
  }
}
