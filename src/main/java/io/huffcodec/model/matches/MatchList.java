package io.huffcodec.model.matches;

import io.huffcodec.support.bits.Empty;
import java.util.Arrays;

/**
 * Matches in the order of their places in an array, of which none overlaps another. It is reused.
 */
public final class MatchList {
  private static final int FIELDS = 3;

  private int[] fields = Empty.INTS;
  private int size;

  public int size() {
    return size;
  }

  public int start(int match) {
    return fields[FIELDS * match];
  }

  public int end(int match) {
    return fields[FIELDS * match + 1];
  }

  public int offset(int match) {
    return fields[FIELDS * match + 2];
  }

  /** Returns where the last match ends, or {@code otherwise} if there is none. */
  public int lastEnd(int otherwise) {
    return size == 0 ? otherwise : end(size - 1);
  }

  public void add(int start, int end, int offset) {
    int at = FIELDS * size++;
    if (at == fields.length) {
      fields = Arrays.copyOf(fields, 2 * at + 32 * FIELDS);
    }
    fields[at] = start;
    fields[at + 1] = end;
    fields[at + 2] = offset;
  }

  public void keep(int count) {
    size = count;
  }

  /** Returns the first match that ends after an index, or the size if none does. */
  public int firstAfter(int index) {
    int low = 0;
    for (int high = size; low < high; ) {
      int middle = (low + high) >>> 1;
      if (end(middle) > index) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Returns how many bytes of a range lie in matches that are this long, or reach this far. */
  public int covered(int from, int to, int leastLength, int leastOffset) {
    int bytes = 0;
    for (int i = firstAfter(from); i < size && start(i) < to; i++) {
      boolean counts = end(i) - start(i) >= leastLength || offset(i) >= leastOffset;
      bytes += counts ? Math.min(end(i), to) - Math.max(start(i), from) : 0;
    }
    return bytes;
  }
}
