package io.huffcodec.huffman.header;

import io.huffcodec.format.HuffException;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.Bits;
import io.huffcodec.support.bits.Bytes;

/**
 * A short cut through the compact format for the tables that writers make for bytes, which are
 * nearly half the work of reading a short message. It declines any other table, and a fault in the
 * shape or the list, which {@link CompactFormat} then names.
 */
final class CompactBytesReader {
  static final int DECLINED = -1;

  private static final int SYMBOLS = 1 << Byte.SIZE;
  private static final int MAX_HEIGHT = SmallLevelCode.MAX_LEVEL;

  /** The most for a gap and a run, so that one look at the input holds two such pairs. */
  private static final int MAX_BITS_AHEAD = 28;

  private static final long ZERO_TO_SEVEN = 0x0706050403020100L;

  private final SmallLevelCode levelCode = new SmallLevelCode();
  private final int[] leavesOnLevel = new int[MAX_HEIGHT + 1];
  private final int[] nextLeaf = new int[MAX_HEIGHT + 1];
  private final byte[] symbols = new byte[SYMBOLS + Bytes.SLACK];
  private final byte[] levels = new byte[SYMBOLS];
  private int height;
  private int size;

  /** Returns the bits of the shape, or declines and leaves {@code in} where it was. */
  int tryRead(BitReader in, LabelReader labels, CodeTree tree) throws HuffException {
    int start = in.bitPosition();
    int listStart = readShape(in, start);
    if (listStart == DECLINED || !levelCode.tryBuild(leavesOnLevel, height)) {
      return DECLINED;
    }
    int levelsStart = readList(in, listStart);
    if (levelsStart == DECLINED || levelsStart > Byte.SIZE * in.limit()) {
      return DECLINED;
    }
    labels.expect(size, in);
    tree.clear();
    for (int level = 1; level <= height; level++) {
      nextLeaf[level] = tree.size();
      tree.addLeaves(leavesOnLevel[level], level);
    }
    in.skipBits(levelsStart - start);
    levelCode.lookup.decode(in, levels, 0, size);
    placeSymbols(in, tree);
    return listStart - start;
  }

  /** This and the next step return the bit after their part, which may pass the limit. */
  private int readShape(BitReader in, int start) {
    int bit = start;
    int level = 0;
    int leaves = 0;
    int nodes = 2;
    while (nodes > 0 && level < MAX_HEIGHT) {
      long peeked = in.peekAt(bit);
      int fieldBits = Bits.width(nodes - 1);
      int field = (int) (peeked >>> -fieldBits);
      // A field of all ones has an extra bit, or else is too large in any case.
      int extraBits = (field + 1) >>> fieldBits;
      int count = field + (extraBits & (int) (peeked >>> ~fieldBits));
      bit += fieldBits + extraBits;
      leavesOnLevel[++level] = count;
      leaves += count;
      nodes = 2 * (nodes - count);
    }
    height = level;
    size = leaves;
    return nodes == 0 && leaves <= SYMBOLS ? bit : DECLINED;
  }

  private int readList(BitReader in, int start) {
    int bit = start;
    long peeked = in.peekAt(bit);
    for (int filled = 0, end = -1; filled < size; ) {
      // Loaded before this pair's length is known, so that the next pair need not wait for it.
      long ahead = in.peekAt(bit);
      int gapBits = 2 * Long.numberOfLeadingZeros(peeked) + 1;
      long rest = peeked << gapBits;
      int runBits = 2 * Long.numberOfLeadingZeros(rest) + 1;
      int first = end + (int) (peeked >>> -gapBits);
      int run = (int) (rest >>> -runBits);
      end = first + run;
      if (gapBits + runBits > MAX_BITS_AHEAD || run > size - filled || end > SYMBOLS) {
        return DECLINED;
      }
      int i = 0;
      do {
        Bytes.putLong(symbols, filled + i, Bytes.eightOf(first + i) + ZERO_TO_SEVEN);
        i += Long.BYTES;
      } while (Bits.isBelow(i, run));
      filled += run;
      bit += gapBits + runBits;
      peeked = ahead << (gapBits + runBits);
    }
    return bit;
  }

  private void placeSymbols(BitReader in, CodeTree tree) throws HuffException {
    for (int i = 0; i < size; i++) {
      LevelCode.takeLeaf(leavesOnLevel, levels[i], in);
      tree.setLabel(nextLeaf[levels[i]]++, symbols[i] & 0xFF);
    }
  }
}
