package io.huffcodec.cli;

import io.huffcodec.frame.BlockHead;
import io.huffcodec.segment.SegmentReport;
import org.jspecify.annotations.Nullable;

/** Shows one inspected file. Each part ends where the next of its rank, or a higher, starts. */
interface View {
  void startFile(String name);

  /** Members count from 1. */
  void startMember(long number);

  /** Blocks count from 1 in each member. */
  void startBlock(long number, BlockHead head);

  void segment(SegmentReport segment);

  /** Leaves the output well formed, also when an error cut the file short. */
  void endFile(@Nullable String error);
}
