package io.huffcodec.huffman.payload;

import io.huffcodec.huffman.code.CodeTree;

/**
 * Maps the next 11 bits of a stream to the one, two or three bytes that they hold in full. Once
 * loaded, it may be shared between threads.
 */
final class FourStreamLookup {
  static final int BITS = FourStreams.MAX_LENGTH;
  static final int MAX_SYMBOLS = 3;

  /** The memory of one instance. */
  static final int BYTES = 19 * 1024;

  /** Stands in until a decoder is first loaded, and is never loaded itself. */
  static final FourStreamLookup NONE = new FourStreamLookup();

  /** An entry's bits 0-5 are the bits used, 6-7 the count of bytes, and 8-31 the bytes. */
  static final int COUNT_SHIFT = 6;

  static final int SYMBOL_SHIFT = 8;

  /** Below this count, filling in pairs and triples takes longer than they save. */
  private static final int MIN_MULTI_SYMBOL_COUNT = 3072;

  private static final long SYMBOL_BITS = 0xFFFFFF00L;

  final int[] entries = new int[1 << BITS];

  /** By symbol. */
  final byte[] lengths = new byte[Histogram.SYMBOLS];

  // Sequences of one codeword and then of two, each ordered by length, as their bits above their
  // entry. Pairs are kept only below 11 bits, and a prefix code has at most 2^10 of those.
  private final long[] sequences = new long[Histogram.SYMBOLS + (1 << (BITS - 1)) + 1];

  // By length: where the singles and the pairs of that length start.
  private final int[] singles = new int[BITS + 2];
  private final int[] pairs = new int[BITS + 2];

  /** Builds the look-up that reads {@code count} symbols soonest. */
  void load(CodeTree tree, int count) {
    sortByLength(tree);
    pairs[1] = Histogram.SYMBOLS;
    // The first 2^bits entries are right for all strings of that many bits. Doubling them keeps
    // that so, once the sequences that are exactly one bit longer are written over them.
    for (int bits = 1; bits <= BITS; bits++) {
      System.arraycopy(entries, 0, entries, 1 << (bits - 1), 1 << (bits - 1));
      for (int i = singles[bits]; i < singles[bits + 1]; i++) {
        put(sequences[i]);
      }
      if (count >= MIN_MULTI_SYMBOL_COUNT) {
        addSequences(bits);
      }
    }
  }

  private void sortByLength(CodeTree tree) {
    // Each start is stored one length up here, and comes back as its leaves are placed.
    for (int length = 1, above = 0; length <= BITS; length++) {
      singles[length + 1] = above;
      above += tree.leavesOnLevel(length);
    }
    long start = 0;
    for (int leaf = 0; leaf < tree.size(); leaf++) {
      int depth = tree.depth(leaf);
      int entry = (tree.label(leaf) << SYMBOL_SHIFT) | (1 << COUNT_SHIFT) | depth;
      sequences[singles[depth + 1]++] = ((long) FourStreams.lowEndCodeword(start) << 32) | entry;
      lengths[tree.label(leaf)] = (byte) depth;
      start += CodeTree.span(depth);
    }
  }

  /** Writes the pairs and triples that are exactly {@code bits} long. */
  private void addSequences(int bits) {
    int kept = pairs[bits];
    for (int first = 1; first < bits; first++) {
      if (singles[first] < singles[first + 1]) {
        int rest = bits - first;
        kept = cross(first, singles[rest], singles[rest + 1], kept, bits < BITS ? 1 : 0);
        cross(first, pairs[rest], pairs[rest + 1], kept, 0);
      }
    }
    pairs[bits + 1] = kept;
  }

  /**
   * Writes each codeword of {@code firstBits} followed by each of a range of sequences. The longer
   * range goes in the inner loop, since starting a loop costs as much as many turns of it.
   *
   * @param keep 1 to add the results to the sequences from {@code kept} on, otherwise 0
   */
  private int cross(int firstBits, int from, int to, int kept, int keep) {
    int firstFrom = singles[firstBits];
    int firstTo = singles[firstBits + 1];
    int next = kept;
    if (to - from <= firstTo - firstFrom) {
      for (int j = from; j < to; j++) {
        long rest = moved(sequences[j], firstBits);
        for (int i = firstFrom; i < firstTo; i++, next += keep) {
          sequences[next] = put(sequences[i] + rest);
        }
      }
    } else {
      for (int i = firstFrom; i < firstTo; i++) {
        long first = sequences[i];
        for (int j = from; j < to; j++, next += keep) {
          sequences[next] = put(first + moved(sequences[j], firstBits));
        }
      }
    }
    return next;
  }

  /** Moves a sequence past one codeword, so that adding the two puts them in a row. */
  private static long moved(long sequence, int firstBits) {
    long bits = (sequence & (-1L << 32)) << firstBits;
    return bits | ((sequence & SYMBOL_BITS) << 8) | (sequence & 0xFF);
  }

  private long put(long sequence) {
    entries[(int) (sequence >>> 32)] = (int) sequence;
    return sequence;
  }
}
