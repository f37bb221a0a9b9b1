package io.huffcodec.model.matches.search;

import io.huffcodec.support.bits.Bits;
import io.huffcodec.support.bits.Empty;

/**
 * A hash table with a few earlier positions for each hash. A new position takes a slot that looks
 * random, so adding one is a single store, and looking one up costs the same on any data.
 */
final class PositionBuckets {
  /** An entry is a position from the block's start, below more bits of its hash. */
  private static final int POSITION_BITS = 22;

  private static final int POSITION_MASK = (1 << POSITION_BITS) - 1;
  private static final int SCATTER = 0x9E3779B1;

  private final int mostBits;
  private final int ways;
  private int[] entries = Empty.INTS;
  private int shift;
  private int blockStart;

  /** Holds up to 2<sup>mostBits</sup> entries, in buckets of {@code ways}, a power of two. */
  PositionBuckets(int mostBits, int ways) {
    this.mostBits = mostBits;
    this.ways = ways;
  }

  void startBlock(int start, int end) {
    int bits = ParserSteps.tableBits(end - start, mostBits);
    entries = ParserSteps.cleared(entries, 1 << bits);
    shift = -bits;
    blockStart = start;
  }

  void add(long hash, int at) {
    int position = at - blockStart;
    int way = ((position * SCATTER) >>> 26) & (ways - 1);
    entries[bucket(hash) | way] = check(hash) | position;
  }

  int bucket(long hash) {
    return (int) (hash >>> shift) & -ways;
  }

  /** Returns a bit for each entry of a hash's bucket that may have the same hash. */
  int hits(long hash) {
    int bucket = bucket(hash);
    int check = check(hash);
    int hits = 0;
    int way = ways;
    do {
      way -= 2;
      int first = (((entries[bucket + way] ^ check) >>> POSITION_BITS) - 1) >>> 31;
      int second = (((entries[bucket + way + 1] ^ check) >>> POSITION_BITS) - 1) >>> 31;
      hits = 4 * hits + 2 * second + first;
    } while (Bits.isBelow(0, way));
    return hits;
  }

  int position(int entry) {
    return blockStart + (entries[entry] & POSITION_MASK);
  }

  private static int check(long hash) {
    return (int) (hash >>> 12) & ~POSITION_MASK;
  }
}
