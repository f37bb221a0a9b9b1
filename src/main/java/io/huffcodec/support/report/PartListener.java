package io.huffcodec.support.report;

/** Hears of a file's members, their blocks and their segments, in order. No ends are reported. */
public interface PartListener {
  /** Members count from 1. */
  void startMember(long number);

  /** Blocks count from 1 in each member. */
  void startBlock(long number, BlockReport block);

  void segment(SegmentReport segment);
}
