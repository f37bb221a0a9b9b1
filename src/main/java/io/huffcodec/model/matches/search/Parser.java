package io.huffcodec.model.matches.search;

import io.huffcodec.model.matches.MatchList;

/**
 * Finds the matches of a block, one stretch after another. What it finds depends on the block's
 * bytes and the stretches alone. It holds its hash tables, and so serves one thread.
 */
interface Parser {
  /** Forgets the block before. */
  void startBlock(int start, int end);

  /** Adds the matches of a stretch that lies after any parsed so far. */
  void parse(byte[] data, int from, int to, MatchList out);
}
