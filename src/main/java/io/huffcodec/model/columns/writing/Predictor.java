package io.huffcodec.model.columns.writing;

import io.huffcodec.model.columns.ColumnKey;
import io.huffcodec.model.columns.Digits;
import io.huffcodec.model.columns.IdSymbols;
import io.huffcodec.model.columns.KeyOrder;
import io.huffcodec.support.bits.Empty;
import java.util.ArrayList;
import java.util.List;

/** Turns ids into symbols, and numbers into steps, under a key. It is reused. */
public final class Predictor {
  /**
   * What is to be written, in the order of {@link KeyOrder}.
   *
   * @param firsts how many of them are the first under their key; 0 if they are not grouped
   */
  @SuppressWarnings("ArrayRecordComponent") // It is passed on, and never compared.
  public record Residuals(long[] numbers, int firsts, int count, long base, long unit) {}

  private final KeyOrder groups = new KeyOrder();
  private final List<long[]> arrays = new ArrayList<>();
  private int arraysInUse;
  private char[] keys = new char[0];
  private long[] last = Empty.LONGS;

  /** Starts on a column. The arrays that were handed out before are used again. */
  public void start(int count) {
    arraysInUse = 0;
    if (keys.length < count) {
      // Not rounded up, since an array of just over a mebibyte takes two of G1's regions.
      keys = new char[count];
      last = new long[keys.length];
      arrays.clear();
    }
  }

  /** Returns an array with room for the column, and any content. */
  public long[] newArray() {
    if (arraysInUse == arrays.size()) {
      arrays.add(new long[keys.length]);
    }
    return arrays.get(arraysInUse++);
  }

  /** Takes the ids of a column under a key, and the column that the key names, if it does. */
  public Residuals symbols(Column column, int key, Column other) {
    long[] symbols = newArray();
    int firsts = 0;
    if (ColumnKey.isId(key)) {
      for (int i = 0; i < column.count; i++) {
        keys[i] = (char) other.idInRow(i);
      }
      firsts = groups.start(keys, column.count, other.entries.count);
      keyedSymbols(column.ids, column.count, firsts, symbols);
    } else if (key == ColumnKey.OWN) {
      succeedingSymbols(column, symbols);
    } else {
      plainSymbols(column.ids, column.count, key == ColumnKey.NONE ? -1 : 0, symbols);
    }
    return new Residuals(symbols, firsts, column.count, 0, 1);
  }

  private static void plainSymbols(int[] ids, int count, int guessMask, long[] symbols) {
    for (int i = 0, seen = 0, previous = 0; i < count; previous = ids[i++]) {
      symbols[i] = IdSymbols.of(ids[i], seen, previous | guessMask);
      seen = Math.max(seen, ids[i] + 1);
    }
  }

  private void succeedingSymbols(Column column, long[] symbols) {
    int[] ids = column.ids;
    for (int id = 0; id < column.entries.count; id++) {
      last[id] = id;
    }
    for (int i = 0, seen = 0, previous = 0; i < column.count; previous = ids[i++]) {
      symbols[i] = IdSymbols.of(ids[i], seen, (int) last[previous]);
      last[previous] = ids[i];
      seen = Math.max(seen, ids[i] + 1);
    }
  }

  private void keyedSymbols(int[] ids, int count, int firsts, long[] symbols) {
    for (int i = 0, seen = 0, previous = 0; i < count; previous = ids[i++]) {
      int place = groups.place(keys[i]);
      symbols[place] = IdSymbols.of(ids[i], seen, place < firsts ? previous : (int) last[keys[i]]);
      last[keys[i]] = ids[i];
      seen = Math.max(seen, ids[i] + 1);
    }
  }

  /** Takes each row's number under a key, and the column that the key names or the pictures. */
  public Residuals steps(long[] numbers, int rows, int key, Column other) {
    long[] steps = newArray();
    boolean isGrouped = key == ColumnKey.OWN || ColumnKey.isId(key);
    int count = 0;
    for (int i = 0; isGrouped && i < rows; i++) {
      keys[count] = (char) other.idInRow(i);
      count += numbers[i] == Digits.NO_NUMBER ? 0 : 1;
    }
    int firsts = isGrouped ? groups.start(keys, count, other.entries.count) : 0;
    long[] others = ColumnKey.isNumber(key) ? other.firstNumbers(rows) : Empty.LONGS;
    long base = 0;
    for (int i = 0;
        (isGrouped || key == ColumnKey.PREVIOUS) && i < rows && (base = numbers[i]) < 0; ) {
      i++;
    }
    count = 0;
    long previous = base;
    for (int i = 0; i < rows; i++) {
      long number = numbers[i];
      if (number == Digits.NO_NUMBER) {
        continue;
      }
      if (isGrouped) {
        int place = groups.place(keys[count]);
        steps[place] = number - (place < firsts ? previous : last[keys[count]]);
        last[keys[count]] = number;
      } else {
        steps[count] =
            number - (key == ColumnKey.PREVIOUS ? previous : key == ColumnKey.NONE ? 0 : others[i]);
      }
      previous = number;
      count++;
    }
    long unit = commonDivisor(steps, count);
    for (int i = 0; unit > 1 && i < count; i++) {
      steps[i] /= unit;
    }
    for (int i = 0; key != ColumnKey.NONE && i < count; i++) {
      steps[i] = (steps[i] << 1) ^ (steps[i] >> 63);
    }
    return new Residuals(steps, firsts, count, base, unit);
  }

  private static long commonDivisor(long[] steps, int count) {
    long divisor = 0;
    for (int i = 0; i < count && divisor != 1; i++) {
      for (long rest = Math.abs(steps[i]); rest != 0; ) {
        long next = divisor % rest;
        divisor = rest;
        rest = next;
      }
    }
    return Math.max(divisor, 1);
  }
}
