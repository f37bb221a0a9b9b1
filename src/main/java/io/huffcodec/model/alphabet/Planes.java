package io.huffcodec.model.alphabet;

import io.huffcodec.support.bits.Bytes;

/**
 * Regroups records into planes, one for each byte position, laid one after another; and back.
 *
 * <p>The bulk moves eight records at a time by transposing bytes within longs.
 */
public final class Planes {
  private static final long EVEN_BYTES = 0x00FF00FF00FF00FFL;
  private static final long EVEN_PAIRS = 0x0000FFFF0000FFFFL;
  private static final long LOW_HALF = 0xFFFFFFFFL;

  private Planes() {}

  /** Returns where a plane starts; for plane {@code width}, the length. */
  public static int start(int plane, int length, int width) {
    return plane * (length / width) + Math.min(plane, length % width);
  }

  public static void split(byte[] records, int offset, int length, int width, byte[] planes) {
    if (width == 1) {
      System.arraycopy(records, offset, planes, 0, length);
      return;
    }
    int bulk = splitBulk(records, offset, length, width, planes);
    for (int plane = 0; plane < width; plane++) {
      int to = start(plane, length, width) + bulk;
      for (int from = bulk * width + plane; from < length; from += width) {
        planes[to++] = records[offset + from];
      }
    }
  }

  public static void merge(byte[] planes, int length, int width, byte[] records, int offset) {
    if (width == 1) {
      System.arraycopy(planes, 0, records, offset, length);
      return;
    }
    int bulk = mergeBulk(planes, length, width, records, offset);
    for (int plane = 0; plane < width; plane++) {
      int from = start(plane, length, width) + bulk;
      for (int to = bulk * width + plane; to < length; to += width) {
        records[offset + to] = planes[from++];
      }
    }
  }

  /** Returns the count of records moved. */
  private static int splitBulk(byte[] records, int offset, int length, int width, byte[] planes) {
    int bulk = bulkRecords(length, width);
    if (width == 2) {
      splitTwo(records, offset, bulk, planes, start(1, length, width));
    }
    for (int group = 0; width > 2 && group < width; group += 4) {
      int first = firstOfGroup(group, width);
      splitFour(records, offset + first, width, bulk, planes, first, length);
    }
    return bulk;
  }

  private static int mergeBulk(byte[] planes, int length, int width, byte[] records, int offset) {
    int bulk = bulkRecords(length, width);
    if (width == 2) {
      mergeTwo(planes, start(1, length, width), bulk, records, offset);
    }
    for (int group = 0; width > 2 && group < width; group += 4) {
      int first = firstOfGroup(group, width);
      mergeFour(planes, first, length, bulk, records, offset + first, width);
    }
    return bulk;
  }

  /** Leaves a whole record over, since a 3-byte record is moved as 4 bytes. */
  private static int bulkRecords(int length, int width) {
    return Math.max(length / width - 1, 0) & -8;
  }

  /** The last group of four planes overlaps the one before, so as to stay within the record. */
  private static int firstOfGroup(int group, int width) {
    return Math.max(Math.min(group, width - 4), 0);
  }

  /**
   * With three planes, the first stands in for the fourth: that is the next record's first byte.
   */
  private static int fourthStart(int first, int length, int width) {
    return width == 3 ? 1 : start(first + 3, length, width);
  }

  private static void splitTwo(byte[] records, int offset, int count, byte[] planes, int second) {
    for (int i = 0; i < count; i += 8) {
      long low = Bytes.getLong(records, offset + 2 * i);
      long high = Bytes.getLong(records, offset + 2 * i + 8);
      long a = shuffle(low, high);
      long b = shuffle(low >>> 8, high >>> 8);
      Bytes.putLong(planes, i, a);
      Bytes.putLong(planes, second + i, b);
    }
  }

  /** Gathers the even bytes of two longs. */
  private static long shuffle(long low, long high) {
    return gather(low & EVEN_BYTES) | (gather(high & EVEN_BYTES) << 32);
  }

  private static long gather(long evenBytes) {
    long pairs = (evenBytes | (evenBytes >>> 8)) & EVEN_PAIRS;
    return (pairs | (pairs >>> 16)) & LOW_HALF;
  }

  private static void mergeTwo(byte[] planes, int second, int count, byte[] records, int offset) {
    for (int i = 0; i < count; i += 4) {
      long a = spread(Bytes.getInt(planes, i) & LOW_HALF);
      long b = spread(Bytes.getInt(planes, second + i) & LOW_HALF);
      Bytes.putLong(records, offset + 2 * i, a | (b << 8));
    }
  }

  private static long spread(long fourBytes) {
    long pairs = (fourBytes | (fourBytes << 16)) & EVEN_PAIRS;
    return (pairs | (pairs << 8)) & EVEN_BYTES;
  }

  private static void splitFour(
      byte[] records, int offset, int width, int count, byte[] planes, int first, int length) {
    int p0 = start(first, length, width);
    int p1 = start(first + 1, length, width);
    int p2 = start(first + 2, length, width);
    int p3 = fourthStart(first, length, width);
    for (int i = 0, at = offset; i < count; i += 8, at += 8 * width) {
      long r0 = twoRecords(records, at, width);
      long r1 = twoRecords(records, at + width, width);
      long r2 = twoRecords(records, at + 2 * width, width);
      long r3 = twoRecords(records, at + 3 * width, width);
      long t01 = swapped(r0, r1, 8, EVEN_BYTES);
      long t23 = swapped(r2, r3, 8, EVEN_BYTES);
      r0 ^= t01 << 8;
      r1 ^= t01;
      r2 ^= t23 << 8;
      r3 ^= t23;
      long t02 = swapped(r0, r2, 16, EVEN_PAIRS);
      long t13 = swapped(r1, r3, 16, EVEN_PAIRS);
      Bytes.putLong(planes, p0 + i, r0 ^ (t02 << 16));
      Bytes.putLong(planes, p1 + i, r1 ^ (t13 << 16));
      Bytes.putLong(planes, p2 + i, r2 ^ t02);
      Bytes.putLong(planes, p3 + i, r3 ^ t13);
    }
  }

  /** Returns four bytes of a record, below four bytes of the record four further on. */
  private static long twoRecords(byte[] records, int at, int width) {
    long high = Bytes.getInt(records, at + 4 * width);
    return (Bytes.getInt(records, at) & LOW_HALF) | (high << 32);
  }

  private static void mergeFour(
      byte[] planes, int first, int length, int count, byte[] records, int offset, int width) {
    int p0 = start(first, length, width);
    int p1 = start(first + 1, length, width);
    int p2 = start(first + 2, length, width);
    int p3 = fourthStart(first, length, width);
    for (int i = 0, at = offset; i < count; i += 8, at += 8 * width) {
      long r0 = Bytes.getLong(planes, p0 + i);
      long r1 = Bytes.getLong(planes, p1 + i);
      long r2 = Bytes.getLong(planes, p2 + i);
      long r3 = Bytes.getLong(planes, p3 + i);
      long t01 = swapped(r0, r1, 8, EVEN_BYTES);
      long t23 = swapped(r2, r3, 8, EVEN_BYTES);
      r0 ^= t01 << 8;
      r1 ^= t01;
      r2 ^= t23 << 8;
      r3 ^= t23;
      long t02 = swapped(r0, r2, 16, EVEN_PAIRS);
      long t13 = swapped(r1, r3, 16, EVEN_PAIRS);
      putTwoRecords(records, at, width, r0 ^ (t02 << 16));
      putTwoRecords(records, at + width, width, r1 ^ (t13 << 16));
      putTwoRecords(records, at + 2 * width, width, r2 ^ t02);
      putTwoRecords(records, at + 3 * width, width, r3 ^ t13);
    }
  }

  private static void putTwoRecords(byte[] records, int at, int width, long both) {
    Bytes.putInt(records, at, (int) both);
    Bytes.putInt(records, at + 4 * width, (int) (both >>> 32));
  }

  /** Returns the difference that swaps the odd fields of {@code a} with the even ones of b. */
  private static long swapped(long a, long b, int fieldBits, long evenFields) {
    return ((a >>> fieldBits) ^ b) & evenFields;
  }
}
