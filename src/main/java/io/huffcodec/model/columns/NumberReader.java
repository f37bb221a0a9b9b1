package io.huffcodec.model.columns;

import static io.huffcodec.model.columns.NumberPlanes.BASE;
import static io.huffcodec.model.columns.NumberPlanes.MAX_PLANES;
import static io.huffcodec.model.columns.NumberPlanes.MORE;

import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;
import io.huffcodec.support.memory.MemoryBudget;
import io.huffcodec.support.memory.MemoryBudget.Account;

/** Reads {@link NumberPlanes}, and holds the scratch space for one column. It is reused. */
final class NumberReader {
  long[] numbers = Empty.LONGS;
  byte[] plane = Empty.BYTES;
  int[] unfinished = Empty.INTS;
  char[] keys = new char[0];

  /** For each picture, a bit for each of its places. The lowest is its last byte. */
  long[] places = Empty.LONGS;

  final KeyOrder groups = new KeyOrder();

  private final NestedReader nested;
  private final Account account;

  NumberReader(NestedReader nested, MemoryBudget budget) {
    this.nested = nested;
    this.account = budget.newAccount();
  }

  /** Returns what is claimed for a column of {@code count} values. */
  static long bytesFor(int count) {
    int capacity = Bytes.capacityFor(count);
    return 15L * capacity + 12L * Math.min(capacity, ColumnLimits.MAX_ENTRIES) + 256;
  }

  void reserve(int count, BitReader in) throws HuffLimitException {
    if (numbers.length < count) {
      account.claim(bytesFor(count), in.offset());
      int capacity = Bytes.capacityFor(count);
      numbers = new long[capacity];
      plane = new byte[capacity + Bytes.SLACK];
      unfinished = new int[capacity];
      keys = new char[capacity];
      places = new long[Math.min(capacity, ColumnLimits.MAX_ENTRIES)];
    }
  }

  void readPlane(int count, BitReader in) throws HuffException {
    for (int at = 0; at < count; ) {
      at = nested.read(in, plane, at, count, Empty.INTS);
    }
  }

  /**
   * Reads the numbers that stand in the order of {@link #groups}, and returns how many are firsts.
   */
  int readGrouped(int count, int keyBound, BitReader in) throws HuffException {
    int firsts = groups.start(keys, count, keyBound);
    read(0, firsts, in);
    read(firsts, count, in);
    return firsts;
  }

  /** Reads into a range of {@link #numbers}. */
  void read(int from, int to, BitReader in) throws HuffException {
    int count = to - from;
    boolean hasMore = readPairs(count, in);
    for (int i = 0; i < count; i++) {
      numbers[from + i] = plane[i] & (MORE - 1);
    }
    for (int i = 0; hasMore && i < count; i++) {
      unfinished[i] = from + i;
    }
    long weight = 1;
    for (int planes = 1; hasMore; planes++) {
      if (planes == MAX_PLANES) {
        throw in.corrupt("number has more than " + MAX_PLANES + " planes");
      }
      count = keepUnfinished(count);
      hasMore = readPairs(count, in);
      weight *= BASE;
      for (int i = 0; i < count; i++) {
        numbers[unfinished[i]] += weight * (plane[i] & (MORE - 1));
      }
    }
  }

  private int keepUnfinished(int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      unfinished[kept] = unfinished[i];
      kept += plane[i] >>> 31;
    }
    return kept;
  }

  /** Reads and checks a plane, and tells whether another follows. */
  private boolean readPairs(int count, BitReader in) throws HuffException {
    if (count == 0) {
      return false;
    }
    readPlane(count, in);
    Bytes.putLong(plane, count, 0);
    long all = 0;
    long carries = 0;
    for (int i = 0; i < count; i += Long.BYTES) {
      long pairs = Bytes.getLong(plane, i);
      all |= pairs;
      carries |= (pairs & ~Bytes.eightOf(MORE)) + Bytes.eightOf(MORE - BASE);
    }
    if ((carries & Bytes.eightOf(MORE)) != 0) {
      throw in.corrupt("digit pair is above 99");
    }
    return (all & Bytes.eightOf(MORE)) != 0;
  }
}
