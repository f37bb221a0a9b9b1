package io.huffcodec.matches;

import io.huffcodec.bits.Bits;
import io.huffcodec.bits.Bytes;

/** Holds every position of some bytes, under a hash of four bytes and one of eight. */
final class NearTable {
  /** Older positions would all have been replaced. */
  static final int MAX_SPAN = 1 << 20;

  private static final int MOST_BITS = 18;

  final Buckets shortKeys;
  final Buckets longKeys;

  NearTable(int ways) {
    this.shortKeys = new Buckets(MOST_BITS, ways);
    this.longKeys = new Buckets(MOST_BITS, ways);
  }

  /** Returns a roomy table of the end of some bytes. */
  static NearTable of(byte[] data, int length) {
    NearTable table = new NearTable(Integer.getInteger("dw", 4));
    int from = Math.max(length - MAX_SPAN, 0);
    table.clear(from, 2 * (length - from));
    table.addAll(data, from, length - Long.BYTES + 1);
    return table;
  }

  /** Empties it, for positions from an index on, and gives each table about so many entries. */
  void clear(int from, int entries) {
    shortKeys.startBlock(from, from + entries);
    longKeys.startBlock(from, from + entries);
  }

  void addAll(byte[] data, int from, int to) {
    for (int at = from; Bits.isBelow(at, to); at++) {
      long word = Bytes.getLong(data, at);
      shortKeys.add(Search.hash(word, Integer.BYTES), at);
      longKeys.add(Search.hash(word), at);
    }
  }
}
