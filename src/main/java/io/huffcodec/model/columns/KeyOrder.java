package io.huffcodec.model.columns;

import io.huffcodec.support.bits.Empty;
import java.util.Arrays;

/**
 * The order in which keyed numbers are stored: the first under each key, and then the others by
 * key. Where a key settles the value, those others are all alike. Where it only leans to some
 * values, the codes can follow it. It is reused.
 */
public final class KeyOrder {
  /** For each key, where its next number is. Until its first has come, this is inverted. */
  private int[] next = Empty.INTS;

  private int firsts;

  /** Starts on some keys, which are below a bound, and returns how many of them differ. */
  public int start(char[] keys, int count, int bound) {
    if (next.length < bound) {
      next = new int[bound];
    }
    Arrays.fill(next, 0, bound, 0);
    for (int i = 0; i < count; i++) {
      next[keys[i]]++;
    }
    int place = count;
    for (int key = bound - 1; key >= 0; key--) {
      place -= Math.max(next[key] - 1, 0);
      next[key] = ~place;
    }
    firsts = 0;
    return place;
  }

  /** Returns where the next number under a key is. */
  public int place(int key) {
    int place = next[key];
    if (place < 0) {
      next[key] = ~place;
      return firsts++;
    }
    next[key] = place + 1;
    return place;
  }
}
