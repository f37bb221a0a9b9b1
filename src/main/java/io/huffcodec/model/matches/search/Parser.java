package io.huffcodec.model.matches.search;

import io.huffcodec.model.matches.MatchList;

/**
 * Finds the matches of a block, one stretch after another. What it finds depends on the block's
 * bytes, their history and the stretches alone. It holds its hash tables, and so serves one thread.
 */
interface Parser {
  /**
   * Forgets the block before, and starts on one that lies from {@code start} to {@code end}. It may
   * also search the bytes from {@code origin} on.
   */
  void startBlock(byte[] data, int origin, int start, int end);

  /** Adds the matches of a stretch that lies after any parsed so far. */
  void parse(byte[] data, int from, int to, MatchList out);
}
