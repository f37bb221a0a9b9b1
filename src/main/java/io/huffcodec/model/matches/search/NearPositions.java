package io.huffcodec.model.matches.search;

import io.huffcodec.support.bits.Bits;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;

/** Holds the latest position for each hash of four bytes, and for each of eight. */
final class NearPositions {
  /** Older positions would all have been replaced. */
  static final int MAX_SPAN = 1 << 20;

  static final int NONE = -1;

  private static final int MOST_BITS = 19;

  /** An entry is a position from the first one, below more bits of its hash. */
  private static final int POSITION_MASK = 2 * MAX_SPAN - 1;

  private int[] entries = Empty.INTS;
  private int shift;
  private int first;

  /** Returns a roomy hash table of the last {@link #MAX_SPAN} bytes of {@code data}. */
  static NearPositions of(byte[] data, int length) {
    NearPositions hashed = new NearPositions();
    int from = Math.max(length - MAX_SPAN, 0);
    hashed.clear(from, 2 * (length - from));
    hashed.addAll(data, from, length - Long.BYTES + 1);
    return hashed;
  }

  /** Empties it, for positions from {@code from} on, and gives it about {@code size} entries. */
  void clear(int from, int size) {
    int bits = ParserSteps.tableBits(size + 1, MOST_BITS);
    entries = ParserSteps.cleared(entries, 1 << bits);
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
    put(ParserSteps.hash(word, Integer.BYTES), at);
    put(ParserSteps.hash(word), at);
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
