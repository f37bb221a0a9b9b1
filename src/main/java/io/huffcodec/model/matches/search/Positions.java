package io.huffcodec.model.matches.search;

import io.huffcodec.support.bits.Bits;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;

/**
 * A hash table with one or a few earlier positions for each hash. A new position takes a slot of
 * its bucket that looks random, so adding one is a single store, and looking one up costs the same
 * on any data. Whatever it offers must be compared, and may lie ahead. It is reused.
 */
final class Positions {
  static final int NONE = -1;
  private static final int SCATTER = 0x9E3779B1;

  /** An entry is a position from the base, below as many more bits of its hash as fit. */
  private int[] entries = Empty.INTS;

  private final int ways;
  private int bits;
  private int base;
  private int positionBits;

  /** Takes the size of a bucket, which is a power of two. */
  Positions(int ways) {
    this.ways = ways;
  }

  /** Empties it, for {@code span} positions from a base, with 2<sup>bits</sup> entries. */
  void clear(int base, int span, int bits) {
    this.entries = ParserSteps.cleared(entries, 1 << bits);
    this.bits = bits;
    this.base = base;
    this.positionBits = Bits.width(span);
  }

  void add(long hash, int at) {
    int way = (((at - base) * SCATTER) >>> 26) & (ways - 1);
    entries[(int) (hash >>> -bits) ^ way] = check(hash) | (at - base);
  }

  /** Adds every {@code step}-th position of a range, under the hash of its first bytes. */
  void addAll(byte[] data, int from, int to, int step, int hashedBytes) {
    long multiplier = ParserSteps.hash(1, hashedBytes);
    int[] slots = entries;
    int shift = -bits;
    int checkShift = positionBits;
    int wayMask = ways - 1;
    for (int at = from, position = from - base;
        Bits.isBelow(at, to);
        at += step, position += step) {
      long hash = Bytes.getLong(data, at) * multiplier;
      slots[(int) (hash >>> shift) ^ (((position * SCATTER) >>> 26) & wayMask)] =
          ((int) (hash >>> Integer.SIZE) << checkShift) | position;
    }
  }

  /** Returns the first position of a bucket if it may have the hash, or else {@link #NONE}. */
  int find(long hash) {
    int entry = entries[bucket(hash)] ^ check(hash);
    return entry >>> positionBits == 0 ? base + entry : NONE;
  }

  /**
   * Records a position in a table with one way, and returns the one that it replaces. If that had
   * another hash, it returns the base, which unlike a far position is in the cache.
   */
  int swap(long hash, int at) {
    int slot = (int) (hash >>> -bits);
    int check = check(hash);
    int earlier = entries[slot] ^ check;
    entries[slot] = check | (at - base);
    return base + (earlier & (((earlier >>> positionBits) - 1) >> 31));
  }

  int bucket(long hash) {
    return (int) (hash >>> -bits) & -ways;
  }

  /** Returns a bit for each entry of a bucket of two ways or more that may have the hash. */
  int hits(long hash) {
    int bucket = bucket(hash);
    int check = check(hash);
    int hits = 0;
    int way = ways;
    do {
      way -= 2;
      int first = (((entries[bucket + way] ^ check) >>> positionBits) - 1) >>> 31;
      int second = (((entries[bucket + way + 1] ^ check) >>> positionBits) - 1) >>> 31;
      hits = 4 * hits + 2 * second + first;
    } while (Bits.isBelow(0, way));
    return hits;
  }

  int position(int entry) {
    return base + (entries[entry] & ~(-1 << positionBits));
  }

  /** These bits lie below those of the largest table's slots, and hold any hash of four bytes. */
  private int check(long hash) {
    return (int) (hash >>> Integer.SIZE) << positionBits;
  }
}
