package io.huffcodec.model.matches;

import io.huffcodec.support.bits.Bits;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;

/** Holds the latest position for each hash of four bytes, and for each of eight. */
final class NearTable {
  /** Older positions would all have been replaced. */
  static final int MAX_SPAN = 1 << 20;

  static final int NONE = -1;

  private static final int MOST_BITS = 19;

  /** An entry is a position from the first one, below more bits of its hash. */
  private static final int POSITION_MASK = 2 * MAX_SPAN - 1;

  private int[] entries = Empty.INTS;
  private int shift;
  private int first;

  /** Returns a roomy table of the end of some bytes. */
  static NearTable of(byte[] data, int length) {
    NearTable table = new NearTable();
    int from = Math.max(length - MAX_SPAN, 0);
    table.clear(from, 2 * (length - from));
    table.addAll(data, from, length - Long.BYTES + 1);
    return table;
  }

  /** Empties it, for positions from an index on, and gives it about so many entries. */
  void clear(int from, int size) {
    int bits = Search.tableBits(size + 1, MOST_BITS);
    entries = Search.cleared(entries, 1 << bits);
    shift = -bits;
    first = from;
  }

  boolean holds(int position) {
    return position - first <= POSITION_MASK;
  }

  void addAll(byte[] data, int from, int to) {
    for (int at = from; Bits.isBelow(at, to); at++) {
      add(Bytes.getLong(data, at), at);
    }
  }

  /** Adds the position of a word. */
  void add(long word, int at) {
    put(Search.hash(word, Integer.BYTES), at);
    put(Search.hash(word), at);
  }

  private void put(long hash, int at) {
    entries[(int) (hash >>> shift)] = check(hash) | (at - first);
  }

  /** Returns a position that may have a hash, or {@link #NONE}. */
  int find(long hash) {
    int entry = entries[(int) (hash >>> shift)] ^ check(hash);
    return (entry & ~POSITION_MASK) == 0 ? first + entry : NONE;
  }

  private static int check(long hash) {
    return (int) (hash >>> 13) & ~POSITION_MASK;
  }
}
