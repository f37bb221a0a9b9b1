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
import java.util.Arrays;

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
    finish(from, to - from, readPairs(to - from, in), in);
  }

  /**
   * Does the same, unless the first number is {@code first} and all others are {@code others}. Then
   * it stores none, and returns false. Both are below 100.
   */
  boolean readUnlessAll(int first, int others, int from, int to, BitReader in)
      throws HuffException {
    int count = to - from;
    boolean hasMore = readPairs(count, in);
    if (count == 0 || (plane[0] == first && laterPairsAre(others, count))) {
      return false;
    }
    finish(from, count, hasMore, in);
    return true;
  }

  private boolean laterPairsAre(int pair, int count) {
    return count == 1 || (plane[1] == pair && Arrays.equals(plane, 1, count - 1, plane, 2, count));
  }

  /** Takes the first plane, which has been read, and reads the others. */
  private void finish(int from, int count, boolean hasMore, BitReader in) throws HuffException {
    if (!hasMore) {
      takeOnlyPlane(from, count);
      return;
    }
    int left = takeFirstPlane(from, count);
    long weight = 1;
    for (int planes = 1; left > 0; planes++) {
      if (planes == MAX_PLANES) {
        throw in.corrupt("number has more than " + MAX_PLANES + " planes");
      }
      readPairs(left, in);
      weight *= BASE;
      left = addPlane(left, weight);
    }
  }

  private void takeOnlyPlane(int from, int count) {
    for (int i = 0; i < count; i++) {
      numbers[from + i] = plane[i];
    }
  }

  // These two list the numbers that go on in the next plane, and return their count.

  private int takeFirstPlane(int from, int count) {
    int left = 0;
    for (int i = 0; i < count; i++) {
      numbers[from + i] = plane[i] & (MORE - 1);
      unfinished[left] = from + i;
      left += plane[i] >>> 31;
    }
    return left;
  }

  private int addPlane(int count, long weight) {
    int left = 0;
    for (int i = 0; i < count; i++) {
      int index = unfinished[i];
      numbers[index] += weight * (plane[i] & (MORE - 1));
      unfinished[left] = index;
      left += plane[i] >>> 31;
    }
    return left;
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
