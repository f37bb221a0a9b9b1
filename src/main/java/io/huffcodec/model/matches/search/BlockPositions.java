package io.huffcodec.model.matches.search;

import io.huffcodec.support.bits.Empty;
import java.util.Arrays;

/**
 * Hash tables of positions, one of each size that is asked for. An array's own length is then its
 * mask, which spares a register and a bounds check.
 */
final class BlockPositions {
  /** No hash table is indexed by more bits. */
  private static final int MAX_BITS = 17;

  /** An entry is a position from the block's start, below more bits of its hash. */
  private static final int POSITION_BITS = 22;

  private final int[][] bySize;

  BlockPositions(int mostBits) {
    bySize = new int[mostBits + 1][];
    Arrays.fill(bySize, Empty.INTS);
  }

  /** Returns an empty hash table that suits a block of {@code length} bytes. */
  int[] forBlock(int length) {
    int bits = ParserSteps.tableBits(length, bySize.length - 1);
    bySize[bits] = ParserSteps.cleared(bySize[bits], 1 << bits);
    return bySize[bits];
  }

  /**
   * Records a position under a hash, and returns the one that it replaces. If that had another
   * hash, it returns the block's start, which unlike a far position is in the cache.
   */
  static int swap(int[] slots, long hash, int blockStart, int at) {
    int slot = (int) (hash >>> -MAX_BITS) & (slots.length - 1);
    int check = (int) (hash >>> (Integer.SIZE - MAX_BITS)) & (-1 << POSITION_BITS);
    int earlier = slots[slot] ^ check;
    slots[slot] = check | (at - blockStart);
    return blockStart + (earlier & (((earlier >>> POSITION_BITS) - 1) >> 31));
  }
}
