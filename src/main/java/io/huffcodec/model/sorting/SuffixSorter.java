package io.huffcodec.model.sorting;

import java.util.Arrays;

/**
 * Sorts suffixes by induction, as Nong, Zhang and Chan describe, in linear time on any input.
 *
 * <p>A suffix is <i>rising</i> if it is smaller than the next one, and otherwise <i>falling</i>. A
 * <i>valley</i> is a rising suffix after a falling one. Once the valleys are in order, one pass up
 * the array places the falling suffixes, and one pass down the rising ones. The same two passes
 * first order the valleys by their text up to the next valley, which leaves a problem of at most
 * half the size.
 *
 * <p>In the array, the sign bit marks a suffix whose predecessor the current pass does not place.
 */
final class SuffixSorter {
  private static final int MARK = Integer.MIN_VALUE;

  private SuffixSorter() {}

  /** Fills {@code suffixes} with the starts of those of a text whose symbols are below a bound. */
  static void sort(int[] text, int length, int bound, int[] suffixes) {
    int[] starts = bucketStarts(text, length, bound);
    int[] valleys = new int[length / 2 + 1];
    int count = findValleys(text, length, valleys);
    induce(text, length, starts, valleys, count, suffixes, false);

    int[] order = new int[count];
    collectMarked(suffixes, length, order);
    int[] names = suffixes;
    int distinct = nameValleys(text, valleys, order, names);
    if (distinct < count) {
      int[] reduced = new int[count];
      for (int i = 0; i < count; i++) {
        reduced[i] = names[valleys[count - 1 - i] >>> 1];
      }
      sort(reduced, count, distinct, suffixes);
      for (int i = 0; i < count; i++) {
        order[i] = valleys[count - 1 - suffixes[i]];
      }
    }
    induce(text, length, starts, order, count, suffixes, true);
  }

  private static int[] bucketStarts(int[] text, int length, int bound) {
    int[] starts = new int[bound + 1];
    for (int i = 0; i < length; i++) {
      starts[text[i] + 1]++;
    }
    for (int symbol = 0; symbol < bound; symbol++) {
      starts[symbol + 1] += starts[symbol];
    }
    return starts;
  }

  /** Lists the valleys from the last to the first, with no branch, and returns their count. */
  private static int findValleys(int[] text, int length, int[] valleys) {
    int count = 0;
    int nextRises = 0;
    for (int i = length - 2; i >= 0; i--) {
      int rises = (text[i] - text[i + 1] - nextRises) >>> 31;
      valleys[count] = i + 1;
      count += nextRises & ~rises;
      nextRises = rises;
    }
    return count;
  }

  /** Unless it {@code isFinal}, only the valleys are left in the array, and they are marked. */
  private static void induce(
      int[] text,
      int length,
      int[] starts,
      int[] valleys,
      int count,
      int[] suffixes,
      boolean isFinal) {
    Arrays.fill(suffixes, 0, length, 0);
    int[] places = Arrays.copyOfRange(starts, 1, starts.length);
    for (int i = count - 1; i >= 0; i--) {
      suffixes[--places[text[valleys[i]]]] = valleys[i];
    }
    System.arraycopy(starts, 0, places, 0, places.length);
    placeFalling(text, length, places, suffixes);
    for (int i = 0; i < length; i++) {
      // Those that were marked are now to be used, and the others are done.
      suffixes[i] = isFinal ? suffixes[i] ^ MARK : suffixes[i] & (suffixes[i] >> 31) & ~MARK;
    }
    System.arraycopy(starts, 1, places, 0, places.length);
    placeRising(text, length, places, suffixes);
    for (int i = 0; isFinal && i < length; i++) {
      suffixes[i] &= ~MARK;
    }
  }

  private static void placeFalling(int[] text, int length, int[] heads, int[] suffixes) {
    // The empty suffix is the smallest, and stands for index -1.
    for (int i = -1, next = length; i < length; next = ++i < length ? suffixes[i] : 0) {
      if (next > 0) {
        int symbol = text[next - 1];
        int before = text[Math.max(next - 2, 0)];
        suffixes[heads[symbol]++] = (next - 1) | ((before - symbol) & MARK);
      }
    }
  }

  private static void placeRising(int[] text, int length, int[] tails, int[] suffixes) {
    for (int i = length - 1; i >= 0; i--) {
      int next = suffixes[i];
      if (next > 0) {
        int symbol = text[next - 1];
        int before = text[Math.max(next - 2, 0)];
        suffixes[--tails[symbol]] = (next - 1) | ((symbol - before) & MARK);
      }
    }
  }

  private static void collectMarked(int[] suffixes, int length, int[] marked) {
    for (int i = 0, count = 0; i < length && count < marked.length; i++) {
      marked[count] = suffixes[i] & ~MARK;
      count += suffixes[i] >>> 31;
    }
  }

  /**
   * Gives valleys with the same text up to the next valley the same name, at half their position in
   * {@code names}. Names rise with the order. Returns how many there are.
   */
  private static int nameValleys(int[] text, int[] valleys, int[] order, int[] names) {
    for (int i = 0; i < order.length; i++) {
      // The last valley's text runs into the end, which makes it unlike any other.
      names[valleys[i] >>> 1] = i == 0 ? 0 : valleys[i - 1] - valleys[i] + 1;
    }
    int name = -1;
    for (int i = 0, previous = 0, previousSpan = -1; i < order.length; i++) {
      int valley = order[i];
      int span = names[valley >>> 1];
      int same = 0;
      while (span == previousSpan && same < span && text[valley + same] == text[previous + same]) {
        same++;
      }
      name += same == span && span > 0 ? 0 : 1;
      names[valley >>> 1] = name;
      previous = valley;
      previousSpan = span;
    }
    return name + 1;
  }
}
