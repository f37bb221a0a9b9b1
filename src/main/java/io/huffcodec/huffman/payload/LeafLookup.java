package io.huffcodec.huffman.payload;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.Bits;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;
import java.util.Arrays;

/**
 * Reads one stream under any valid tree. Once loaded, it may be shared between threads.
 *
 * <p>The next few bits give the depth of the leaves below that prefix, and what to add to a
 * codeword to get its leaf. Where those leaves differ in depth, the leaf is searched for. A
 * canonical tree has at most one such prefix for each level.
 */
public final class LeafLookup {
  private static final int MAX_SLOT_BITS = 11;

  private static final int MIXED_DEPTHS = 0;
  private static final CodeTree NO_TREE = new CodeTree();

  private CodeTree tree = NO_TREE;

  // (Leaf - codeword) modulo 2^24, above a byte that holds the depth.
  private int[] slots = Empty.INTS;

  // By leaf: the codeword at the top of an int, with the sign flipped to keep the order.
  private int[] starts = Empty.INTS;
  private int slotBits;

  /** Returns a bound on the memory that it holds after such a {@link #load}. */
  public int bytesToLoad(CodeTree tree, int count) {
    int bits = Math.max(slotBits(tree, count), Bits.width(slots.length) - 1);
    return bytesFor(bits, Math.max(tree.size(), starts.length));
  }

  int bytesHeld() {
    return Integer.BYTES * (slots.length + starts.length);
  }

  /** Returns the most that it holds for trees of up to {@code leaves} leaves. */
  public static int mostBytes(int leaves) {
    return bytesFor(MAX_SLOT_BITS, leaves);
  }

  /** With room for the old arrays beside the new, while they grow. */
  private static int bytesFor(int slotBits, int starts) {
    return Integer.BYTES * ((3 << slotBits) / 2 + 2 * Bytes.capacityFor(starts + 1));
  }

  private static int slotBits(CodeTree tree, int count) {
    return Math.min(Math.min(tree.height(), MAX_SLOT_BITS), Bits.width(count));
  }

  /** Builds the look-up, in time linear in the count of leaves and of symbols to be read. */
  public void load(CodeTree tree, int count) {
    this.tree = tree;
    slotBits = slotBits(tree, count);
    if (slots.length < 1 << slotBits) {
      slots = new int[1 << slotBits];
    }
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
      int lastSlot = (int) ((start - 1) >>> (CodeTree.MAX_DEPTH - slotBits));
      if (lastSlot < filled && slots[lastSlot] != entry) {
        slots[lastSlot] = MIXED_DEPTHS;
      }
      while (filled <= lastSlot) {
        slots[filled++] = entry;
      }
    }
  }

  /** Reads the next {@code count} symbols. */
  public void next(BitReader in, char[] symbols, int count) throws HuffCorruptException {
    int i = 0;
    if (tree.height() <= OneStreamEncoder.MAX_FAST_LENGTH) {
      i = count - count % 3;
      decodeThrees(in, symbols, i);
    }
    for (; i < count; i++) {
      symbols[i] = (char) decodeOne(in);
    }
  }

  private void decodeThrees(BitReader in, char[] symbols, int count) throws HuffCorruptException {
    int[] entries = slots;
    int shift = -slotBits;
    for (int i = 0; i != count; i += 3) {
      long w0 = in.peek();
      int e0 = resolved(entries[(int) (w0 >>> shift)], w0);
      long w1 = w0 << e0;
      int e1 = resolved(entries[(int) (w1 >>> shift)], w1);
      long w2 = w1 << e1;
      int e2 = resolved(entries[(int) (w2 >>> shift)], w2);
      in.skipBits((e0 + e1 + e2) & 0xFF);
      symbols[i] = (char) label(e0, w0);
      symbols[i + 1] = (char) label(e1, w1);
      symbols[i + 2] = (char) label(e2, w2);
    }
  }

  /** Fills {@code out} from {@code start} to {@code end} with symbols that are all below 256. */
  public void decode(BitReader in, byte[] out, int start, int end) throws HuffCorruptException {
    for (int i = start; i != end; i++) {
      out[i] = (byte) decodeOne(in);
    }
  }

  private int decodeOne(BitReader in) throws HuffCorruptException {
    long peeked = in.peek();
    int entry = resolved(slots[(int) (peeked >>> -slotBits)], peeked);
    in.skipBits(entry & 0xFF);
    return label(entry, peeked);
  }

  private int resolved(int entry, long peeked) {
    return entry == MIXED_DEPTHS ? search(peeked) : entry;
  }

  private int label(int entry, long peeked) {
    return tree.label(((int) (peeked >>> -entry) + (entry >>> 8)) & 0xFFFF);
  }

  /** Returns the entry for the one leaf whose codeword is at the top of {@code peeked}. */
  private int search(long peeked) {
    int key = (int) (peeked >>> Integer.SIZE) ^ Integer.MIN_VALUE;
    int found = Arrays.binarySearch(starts, 0, tree.size(), key);
    int leaf = found >= 0 ? found : -found - 2;
    int depth = tree.depth(leaf);
    return ((leaf - (int) (peeked >>> -depth)) << 8) | depth;
  }
}
