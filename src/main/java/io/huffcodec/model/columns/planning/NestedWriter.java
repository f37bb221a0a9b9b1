package io.huffcodec.model.columns.planning;

import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.model.matches.search.SearchStrategy;
import io.huffcodec.support.bits.BitWriter;

/** Writes the segments within a columns segment, among which matches may stand. */
public interface NestedWriter {
  /** Makes a writer with a search for matches, which also sorts if it may and the effort does. */
  interface Factory {
    NestedWriter create(SearchStrategy search, boolean maySort);
  }

  /** Starts on the bytes of an array up to an index. Matches may copy from any of them. */
  void start(int end);

  /** Writes some of those bytes, which lie after any written so far. */
  void write(byte[] data, int start, int end, BitWriter out);

  /** May replace what {@code out} holds for some bytes, from {@code mark} on, by sorting them. */
  default void sortIfShorter(byte[] data, int start, int end, int mark, BitWriter out) {}

  /** Returns a writer whose every call stands by itself. It takes bytes from index 0 on. */
  default ByteSequenceWriter separately() {
    return (data, start, end, out) -> {
      start(end);
      write(data, start, end, out);
    };
  }
}
