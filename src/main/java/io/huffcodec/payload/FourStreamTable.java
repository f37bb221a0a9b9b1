package io.huffcodec.payload;

import io.huffcodec.code.CodeTree;

/**
 * Maps the next 11 bits of a stream to the one, two or three bytes that they hold in full. Once
 * loaded, it may be shared between threads.
 */
public final class FourStreamTable {
  static final int BITS = Layout.MAX_FOUR_STREAM_LENGTH;
  static final int MAX_SYMBOLS = 3;

  /** An entry's bits 0-5 are the bits used, 6-7 the count of bytes, and 8-31 the bytes. */
  static final int COUNT_SHIFT = 6;

  static final int SYMBOL_SHIFT = 8;

  /** Below this count, filling in pairs and triples takes longer than they save. */
  private static final int MIN_MULTI_SYMBOL_COUNT = 3072;

  final int[] entries = new int[1 << BITS];

  /** By symbol. */
  final byte[] lengths = new byte[Histogram.SYMBOLS];

  // Single codewords, ordered by length; those of one length start at firstOfLength[length].
  private final int[] codewords = new int[Histogram.SYMBOLS];
  private final int[] singles = new int[Histogram.SYMBOLS];
  private final int[] firstOfLength = new int[BITS + 2];

  /** Builds the table that reads {@code count} symbols soonest. */
  public void load(CodeTree tree, int count) {
    sortByLength(tree);
    // The first 2^bits entries are right for all strings of that many bits. Doubling them keeps
    // that so, once the sequences that are exactly one bit longer are written over them.
    for (int bits = 1; bits <= BITS; bits++) {
      System.arraycopy(entries, 0, entries, 1 << (bits - 1), 1 << (bits - 1));
      for (int i = firstOfLength[bits]; i < firstOfLength[bits + 1]; i++) {
        entries[codewords[i]] = singles[i];
      }
      if (count >= MIN_MULTI_SYMBOL_COUNT) {
        addSequences(bits);
      }
    }
  }

  private void sortByLength(CodeTree tree) {
    // Each slot is moved one length up here, and comes back as its leaves are placed.
    firstOfLength[1] = 0;
    for (int length = 1, above = 0; length <= BITS; length++) {
      firstOfLength[length + 1] = above;
      above += tree.leavesOnLevel(length);
    }
    long start = 0;
    for (int leaf = 0; leaf < tree.size(); leaf++) {
      int depth = tree.depth(leaf);
      int slot = firstOfLength[depth + 1]++;
      codewords[slot] = Layout.lowEndCodeword(start);
      singles[slot] = (tree.label(leaf) << SYMBOL_SHIFT) | (1 << COUNT_SHIFT) | depth;
      lengths[tree.label(leaf)] = (byte) depth;
      start += CodeTree.span(depth);
    }
  }

  /** Writes the pairs and triples that are exactly {@code bits} long. */
  private void addSequences(int bits) {
    int shortest = singles[0] & 0xF;
    if (bits < 2 * shortest) {
      return;
    }
    for (int i = 0; i < firstOfLength[bits - shortest + 1]; i++) {
      int firstBits = singles[i] & 0xF;
      int rest = bits - firstBits;
      append(codewords[i], singles[i], rest, 8);
      for (int j = 0; rest > shortest && j < firstOfLength[rest - shortest + 1]; j++) {
        int pair = singles[i] + moved(singles[j], 8);
        append(codewords[i] | (codewords[j] << firstBits), pair, rest - (singles[j] & 0xF), 16);
      }
    }
  }

  /** Writes an entry for each codeword of {@code length} bits after a prefix. */
  private void append(int prefixBits, int prefix, int length, int symbolShift) {
    int prefixLength = prefix & 0xF;
    for (int i = firstOfLength[length]; i < firstOfLength[length + 1]; i++) {
      entries[prefixBits | (codewords[i] << prefixLength)] =
          prefix + moved(singles[i], symbolShift);
    }
  }

  /** Moves a single entry's byte up, so that adding it to another entry appends the byte. */
  private static int moved(int single, int symbolShift) {
    return (single & 0xFF) + ((single & 0xFF00) << symbolShift);
  }
}
