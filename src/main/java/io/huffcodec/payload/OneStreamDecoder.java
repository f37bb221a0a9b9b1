package io.huffcodec.payload;

import io.huffcodec.bits.BitReader;
import io.huffcodec.bits.Bits;
import io.huffcodec.bits.Bytes;
import io.huffcodec.code.CodeTree;
import io.huffcodec.format.HuffCorruptException;
import java.util.Arrays;

/**
 * Reads one stream under any valid tree. Once loaded, it may be shared between threads.
 *
 * <p>A table indexed by the next few bits gives the depth of the leaves below that prefix, and what
 * to add to a codeword to get its leaf. Where those leaves differ in depth, the leaf is searched
 * for. A canonical tree has at most one such prefix for each level.
 */
public final class OneStreamDecoder {
  private static final int MAX_TABLE_BITS = 11;
  private static final int MIXED_DEPTHS = 0;

  // (leaf - codeword) modulo 2^24, above a byte that holds the depth.
  private int[] table = {};

  // By leaf: the codeword at the top of an int, with the sign flipped to keep the order.
  private int[] starts = {};
  private int tableBits;
  private final CodeTree tree;

  /** Makes a decoder that follows {@code tree} as it stands at each {@link #load}. */
  public OneStreamDecoder(CodeTree tree) {
    this.tree = tree;
  }

  /** Builds the table, in time linear in the count of leaves and of symbols to be read. */
  public void load(int count) {
    tableBits = Math.min(Math.min(tree.height(), MAX_TABLE_BITS), Bits.width(count));
    if (table.length < 1 << tableBits) {
      table = new int[1 << tableBits];
    }
    if (starts.length < tree.size()) {
      starts = new int[Bytes.capacityFor(tree.size())];
    }
    int slotShift = CodeTree.MAX_DEPTH - tableBits;
    long start = 0;
    int filled = 0;
    for (int leaf = 0; leaf < tree.size(); leaf++) {
      int depth = tree.depth(leaf);
      int entry = ((leaf - (int) (start >>> (CodeTree.MAX_DEPTH - depth))) << 8) | depth;
      starts[leaf] = (int) start ^ Integer.MIN_VALUE;
      start += CodeTree.span(depth);
      int lastSlot = (int) ((start - 1) >>> slotShift);
      if (lastSlot < filled && table[lastSlot] != entry) {
        table[lastSlot] = MIXED_DEPTHS;
      }
      while (filled <= lastSlot) {
        table[filled++] = entry;
      }
    }
  }

  /** Reads the next {@code count} symbols. */
  public void decode(BitReader in, char[] symbols, int count) throws HuffCorruptException {
    int i = 0;
    if (tree.height() <= OneStreamEncoder.MAX_FAST_LENGTH) {
      for (; i < count - 2; i += 3) {
        long window = in.peek();
        int first = decodeOne(window, symbols, i);
        int second = decodeOne(window <<= first, symbols, i + 1);
        int third = decodeOne(window << second, symbols, i + 2);
        in.skipBits((first + second + third) & 0xFF);
      }
    }
    for (; i < count; i++) {
      in.skipBits(decodeOne(in.peek(), symbols, i) & 0xFF);
    }
  }

  /** Stores the symbol at the top of the window, and returns its length in the low byte. */
  private int decodeOne(long window, char[] symbols, int index) {
    int entry = table[(int) (window >>> -tableBits)];
    int leaf;
    if (entry == MIXED_DEPTHS) {
      leaf = search(window);
      entry = tree.depth(leaf);
    } else {
      leaf = ((int) (window >>> -entry) + (entry >>> 8)) & 0xFFFF;
    }
    symbols[index] = (char) tree.label(leaf);
    return entry;
  }

  private int search(long window) {
    int key = (int) (window >>> Integer.SIZE) ^ Integer.MIN_VALUE;
    int found = Arrays.binarySearch(starts, 0, tree.size(), key);
    return found >= 0 ? found : -found - 2;
  }
}
