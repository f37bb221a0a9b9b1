package io.huffcodec.segment.choosing;

import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.model.matches.search.HistoryMatches;
import io.huffcodec.support.bits.BitWriter;
import org.jspecify.annotations.Nullable;

/** One way to code some bytes. It may keep scratch space, so it serves one thread. */
interface Candidate {
  /** The size to beat when no other candidate has written anything. */
  int UNBEATEN = Integer.MAX_VALUE;

  /** Says where the block lies that the following calls are about. */
  default void startBlock(int start, int end, @Nullable HistoryMatches history) {}

  /**
   * Appends segments for the bytes, unless an estimate says that they would not be worth it.
   *
   * @param sizeToBeat what the segments must stay under to be kept
   * @return whether anything was written
   */
  boolean tryWrite(byte[] data, int start, int end, int sizeToBeat, BitWriter out);

  /** Returns a candidate that always writes. */
  static Candidate always(ByteSequenceWriter writer) {
    return (data, start, end, sizeToBeat, out) -> {
      writer.write(data, start, end, out);
      return true;
    };
  }
}
