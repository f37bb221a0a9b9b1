package io.huffcodec.payload;

import io.huffcodec.bits.BitReader;
import io.huffcodec.bits.Bits;
import io.huffcodec.bits.Bytes;
import io.huffcodec.bits.Empty;
import io.huffcodec.code.CodeTree;
import io.huffcodec.format.HuffCorruptException;
import java.util.Arrays;

/**
 * Reads one stream under any valid tree. Once loaded, it may be shared between threads.
 *
 * <p>A table is indexed by the next few bits. If no codeword is longer, it gives each symbol at
 * once. Otherwise it gives the depth of the leaves below that prefix, and what to add to a codeword
 * to get its leaf; and where those leaves differ in depth, the leaf is searched for. A canonical
 * tree has at most one such prefix for each level.
 */
public final class OneStreamDecoder {
  private static final int MAX_TABLE_BITS = 11;
  private static final int MAX_DEEP_TABLE_BITS = 13;
  private static final int MIXED_DEPTHS = 0;

  private final CodeTree tree;

  // The symbol, or (leaf - codeword) modulo 2^24, above a byte that holds the depth.
  private int[] table = Empty.INTS;

  // By leaf: the codeword at the top of an int, with the sign flipped to keep the order.
  private int[] starts = Empty.INTS;
  private int tableBits;
  private boolean direct;

  /** Makes a decoder that follows {@code tree} as it stands at each {@link #load}. */
  public OneStreamDecoder(CodeTree tree) {
    this.tree = tree;
  }

  /** Builds the table, in time linear in the count of leaves and of symbols to be read. */
  public void load(int count) {
    int mostBits = tree.size() > Histogram.SYMBOLS ? MAX_DEEP_TABLE_BITS : MAX_TABLE_BITS;
    tableBits = Math.min(Math.min(tree.height(), mostBits), Bits.width(count));
    if (table.length < 1 << tableBits) {
      table = new int[1 << tableBits];
    }
    direct = tree.height() <= Math.min(tableBits, MAX_TABLE_BITS);
    if (direct) {
      fillWithSymbols();
    } else {
      fillWithLeafOffsets();
    }
  }

  /** Marks each change of entry and then sums, since a loop for each leaf would mispredict. */
  private void fillWithSymbols() {
    int slots = 1 << tableBits;
    Arrays.fill(table, 0, slots, 0);
    for (int leaf = 0, slot = 0, previous = 0; leaf < tree.size(); leaf++) {
      int entry = (tree.label(leaf) << 8) | tree.depth(leaf);
      table[slot] = entry - previous;
      previous = entry;
      slot += slots >>> tree.depth(leaf);
    }
    for (int slot = 0, entry = 0; slot < slots; slot++) {
      entry += table[slot];
      table[slot] = entry;
    }
  }

  private void fillWithLeafOffsets() {
    if (starts.length < tree.size()) {
      starts = new int[Bytes.capacityFor(tree.size())];
    }
    long start = 0;
    int filled = 0;
    for (int leaf = 0; leaf < tree.size(); leaf++) {
      int depth = tree.depth(leaf);
      int entry = ((leaf - (int) (start >>> (CodeTree.MAX_DEPTH - depth))) << 8) | depth;
      starts[leaf] = (int) start ^ Integer.MIN_VALUE;
      start += CodeTree.span(depth);
      int lastSlot = (int) ((start - 1) >>> (CodeTree.MAX_DEPTH - tableBits));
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
    if (direct) {
      decodeDirectly(in, symbols, count);
      return;
    }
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

  private void decodeDirectly(BitReader in, char[] symbols, int count) throws HuffCorruptException {
    int[] entries = table;
    int shift = -tableBits;
    int i = 0;
    for (; i < count - 4; i += 5) {
      long window = in.peek();
      int e0 = entries[(int) (window >>> shift)];
      int e1 = entries[(int) ((window <<= e0) >>> shift)];
      int e2 = entries[(int) ((window <<= e1) >>> shift)];
      int e3 = entries[(int) ((window <<= e2) >>> shift)];
      int e4 = entries[(int) ((window << e3) >>> shift)];
      in.skipBits((e0 + e1 + e2 + e3 + e4) & 0xFF);
      symbols[i] = (char) (e0 >>> 8);
      symbols[i + 1] = (char) (e1 >>> 8);
      symbols[i + 2] = (char) (e2 >>> 8);
      symbols[i + 3] = (char) (e3 >>> 8);
      symbols[i + 4] = (char) (e4 >>> 8);
    }
    for (; i < count; i++) {
      int entry = entries[(int) (in.peek() >>> shift)];
      in.skipBits(entry & 0xFF);
      symbols[i] = (char) (entry >>> 8);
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
