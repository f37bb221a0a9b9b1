package io.huffcodec.huffman.kernel;

import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.Empty;
import java.util.Arrays;

/** A canonical code for bytes, as look-ups for the lanes' kernels. It is refilled for each code. */
public final class LaneCode {
  public static final int MAX_LENGTH = 11;

  /** The low bits of an entry that hold a length. */
  static final int LENGTH_MASK = 0xF;

  private static final int SYMBOLS = 256;

  /** As many shorts as a vector holds, and two more for loads that start further on. */
  private static final int LEVEL_SLOTS = 34;

  /**
   * By symbol: its codeword at the top of 16 bits, above its length. First low bytes, then high.
   */
  final byte[] entries = new byte[2 * SYMBOLS];

  /** The symbols from left to right. */
  final byte[] symbols = new byte[SYMBOLS];

  /** By length: the last 11-bit string whose codeword is no longer, or -1. */
  final short[] limits = new short[LEVEL_SLOTS];

  /** By length: what to add to a codeword to get its place in {@link #symbols}. */
  final short[] bases = new short[LEVEL_SLOTS];

  /** By 11-bit string: its symbol, above a byte that holds its length. Only for decoding. */
  char[] lookup = Empty.CHARS;

  public void loadToEncode(CodeTree tree) {
    for (int leaf = 0, start = 0; leaf < tree.size(); leaf++) {
      int entry = start | tree.depth(leaf);
      entries[tree.label(leaf)] = (byte) entry;
      entries[SYMBOLS + tree.label(leaf)] = (byte) (entry >>> Byte.SIZE);
      start += (1 << Character.SIZE) >>> tree.depth(leaf);
    }
  }

  public void loadToDecode(CodeTree tree) {
    if (lookup.length == 0) {
      lookup = new char[1 << MAX_LENGTH];
    }
    limits[0] = -1;
    for (int length = 1, leaf = 0, start = 0; length <= MAX_LENGTH; length++) {
      int span = 1 << (MAX_LENGTH - length);
      bases[length] = (short) (leaf - start / span);
      for (int end = leaf + tree.leavesOnLevel(length); leaf < end; leaf++, start += span) {
        symbols[leaf] = (byte) tree.label(leaf);
        Arrays.fill(lookup, start, start + span, (char) ((tree.label(leaf) << Byte.SIZE) | length));
      }
      limits[length] = (short) (start - 1);
    }
  }

  int entry(int symbol) {
    return (entries[symbol] & 0xFF) | ((entries[SYMBOLS + symbol] & 0xFF) << Byte.SIZE);
  }
}
