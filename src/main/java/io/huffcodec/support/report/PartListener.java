package io.huffcodec.support.report;

/** Hears of a file's parts in order. Each ends where the next of its rank, or a higher, starts. */
public interface PartListener {
  /** Members count from 1. */
  void startMember(long number);

  /** Blocks count from 1 in each member. */
  void startBlock(long number, BlockReport block);

  void segment(SegmentReport segment);
}
