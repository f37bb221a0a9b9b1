package io.huffcodec.model.columns.writing;

import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.model.columns.Digits;
import io.huffcodec.model.columns.NumberPlanes;
import io.huffcodec.model.columns.Slice;
import io.huffcodec.model.columns.Templates;
import io.huffcodec.model.columns.ValueCopies;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Values that are to be written, as the distinct ones and an id for each. */
public final class Column {
  public final SliceList entries;
  public final int[] ids;
  public final int count;
  private int totalLength = -1;
  private long[] firstNumbers = Empty.LONGS;
  private @Nullable Pictures pictures;

  /** Takes ids that are in the order of first use. */
  public Column(SliceList entries, int[] ids, int count) {
    this.entries = entries;
    this.ids = ids;
    this.count = count;
  }

  /**
   * Numbers the values in place. If the first {@code patience} of them hardly repeat, each value
   * becomes an entry without being hashed.
   */
  public static Column of(SliceList values, int patience) {
    ValueInterner dictionary = new ValueInterner(values.bytes);
    int[] ids = values.slices;
    int sampled = Math.min(patience, values.count);
    int[] first = Arrays.copyOf(ids, sampled);
    dictionary.number(ids, 0, sampled);
    if (sampled < values.count && dictionary.entries.count > sampled - sampled / 8) {
      System.arraycopy(first, 0, ids, 0, sampled);
      return ofEach(values);
    }
    dictionary.number(ids, sampled, values.count);
    return new Column(dictionary.entries, ids, values.count);
  }

  public static Column constant(int count) {
    SliceList entry = new SliceList(Empty.BYTES, 1);
    entry.add(Slice.of(0, 0));
    return new Column(entry, new int[count], count);
  }

  private static Column ofEach(SliceList values) {
    int[] ids = new int[values.count];
    for (int id = 0; id < ids.length; id++) {
      ids[id] = id;
    }
    return new Column(values, ids, ids.length);
  }

  /** Returns the column of each entry once. */
  public Column distinct() {
    Column distinct = ofEach(entries);
    distinct.pictures = pictures;
    return distinct;
  }

  public int totalLength() {
    if (totalLength < 0) {
      totalLength = 0;
      for (int i = 0; i < count; i++) {
        totalLength += entries.length(ids[i]);
      }
    }
    return totalLength;
  }

  /** Returns the id in a row, or the last one if the column ends before. */
  public int idInRow(int row) {
    return ids[Math.min(row, count - 1)];
  }

  /** Tells from a few entries whether most have a digit. */
  public boolean hasDigits() {
    int balance = 0;
    for (int id = 0; id < entries.count; id += 1 + entries.count / 16) {
      int start = entries.start(id);
      balance +=
          Digits.takeNumber(entries.bytes, start, start + entries.length(id), false)
                  == Digits.NO_NUMBER
              ? -1
              : 1;
    }
    return balance >= 0;
  }

  /** Writes a range of values, each with a mark after it. */
  public void writeText(int from, int to, BitWriter out) {
    for (int i = from; i < to; i++) {
      int slice = entries.slices[ids[i]];
      out.reserve(Slice.length(slice) + ValueCopies.SLACK);
      int at =
          ValueCopies.copy(
              entries.bytes, Slice.start(slice), out.array(), out.position(), Slice.length(slice));
      out.array()[at] = Templates.MARK;
      out.seek(at + 1);
    }
  }

  /** Writes the lengths of a range of values, then their first bytes, their second, and so on. */
  public void writePositions(int from, int to, ByteSequenceWriter planes, BitWriter out) {
    int[] slices = new int[to - from];
    Arrays.setAll(slices, i -> entries.slices[ids[from + i]]);
    long[] lengths = new long[slices.length];
    Arrays.setAll(lengths, i -> Slice.length(slices[i]));
    NumberPlanes.write(lengths, 0, lengths.length, planes, out);
    byte[] plane = new byte[slices.length + Bytes.SLACK];
    for (int position = 0, left = slices.length; left > 0; position++) {
      left = Slice.keepLonger(slices, left, position);
      for (int i = 0; i < left; i++) {
        plane[i] = entries.bytes[Slice.start(slices[i]) + position];
      }
      planes.write(plane, 0, left, out);
    }
  }

  /**
   * Returns the numbers in at least the first {@code rows} rows, with 0 for a value that has none.
   */
  public long[] firstNumbers(int rows) {
    if (firstNumbers.length < rows) {
      firstNumbers = new long[rows];
      for (int row = 0; row < rows; row++) {
        int id = idInRow(row);
        int start = entries.start(id);
        long number =
            pictures != null
                ? pictures.numbers[id]
                : Digits.takeNumber(entries.bytes, start, start + entries.length(id), false);
        firstNumbers[row] = Math.max(number, 0);
      }
    }
    return firstNumbers;
  }

  /** Returns the picture and the number of each entry. */
  public Pictures pictures() {
    if (pictures == null) {
      pictures = new Pictures(entries);
    }
    return pictures;
  }
}
