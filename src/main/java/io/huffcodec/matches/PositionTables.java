package io.huffcodec.matches;

import io.huffcodec.bits.Empty;
import java.util.Arrays;

/**
 * Hash tables of positions, one of each size that is asked for. A table's own length is then its
 * mask, which spares a register and a bounds check.
 */
final class PositionTables {
  /** No table is indexed by more bits. */
  private static final int MAX_BITS = 17;

  private final int[][] bySize;

  PositionTables(int mostBits) {
    bySize = new int[mostBits + 1][];
    Arrays.fill(bySize, Empty.INTS);
  }

  /** Returns a table that suits a block, with the block's start in every slot. */
  int[] forBlock(int start, int end) {
    int bits = Search.tableBits(end - start, bySize.length - 1);
    if (bySize[bits].length == 0) {
      bySize[bits] = new int[1 << bits];
    }
    Arrays.fill(bySize[bits], start);
    return bySize[bits];
  }

  /** Records a position under a hash, and returns the one that it replaces. */
  static int swap(int[] table, long hash, int at) {
    int slot = (int) (hash >>> -MAX_BITS) & (table.length - 1);
    int earlier = table[slot];
    table[slot] = at;
    return earlier;
  }
}
