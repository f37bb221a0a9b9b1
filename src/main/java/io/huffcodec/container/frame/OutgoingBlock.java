package io.huffcodec.container.frame;

import io.huffcodec.model.matches.search.HistoryMatches;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Empty;
import org.jspecify.annotations.Nullable;

/** One block on its way from bytes to a head and a body. It is reused. */
public final class OutgoingBlock {
  final BlockHead head = new BlockHead();
  final BitWriter body = new BitWriter();

  /** Null unless the block has history, or starts some. */
  @Nullable HistoryMatches history;

  // Its front before that is coded, which is empty unless it is prepared, and the list's part of
  // it.
  final BitWriter front = new BitWriter();
  int listLength;

  // Its bytes, from when a linker takes them until they are coded.
  byte[] data = Empty.BYTES;
  int start;

  /** Where a writer may gather bytes that do not arrive as a whole block. */
  public byte[] buffer = Empty.BYTES;
}
