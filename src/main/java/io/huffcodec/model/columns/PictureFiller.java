package io.huffcodec.model.columns;

import static io.huffcodec.model.columns.Digits.MAX_PLACES;
import static io.huffcodec.model.columns.Digits.POWERS_OF_TEN;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.support.bits.BitReader;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of a pictures column, and puts their digits in their places. It is reused. */
final class PictureFiller {
  private static final long NUMBER_BOUND = POWERS_OF_TEN[MAX_PLACES];
  private static final int NUMBER_BITS = 56;

  private final ValueStore store;
  private final NumberReader scratch;

  PictureFiller(ValueStore store, NumberReader scratch) {
    this.store = store;
    this.scratch = scratch;
  }

  /**
   * Replaces a range of ids in the store with the slices of their values.
   *
   * @param other the column that the key names, if it does
   */
  void fill(
      int first,
      int count,
      DecodedColumn pictures,
      int key,
      @Nullable DecodedColumn other,
      BitReader in)
      throws HuffException {
    long base = in.readVarint(NUMBER_BITS);
    long unit = in.readVarint(NUMBER_BITS);
    if (base >= NUMBER_BOUND || unit < 1 || unit >= NUMBER_BOUND) {
      throw in.corrupt("base or unit has more than " + MAX_PLACES + " digits, or the unit is 0");
    }
    int[] values = store.values;
    long[] places = scratch.places;
    for (int id = 0; id < pictures.count(); id++) {
      places[id] = PictureWriter.places(store.bytes, values[pictures.first() + id]);
    }
    boolean isGrouped = key == ColumnKey.OWN || ColumnKey.isId(key);
    int numbers = 0;
    int total = 0;
    if (pictures.count() == 1) {
      numbers = places[0] == 0 ? 0 : count;
      total = count * Slice.length(values[pictures.first()]);
    }
    for (int i = 0; i < count && pictures.count() > 1; i++) {
      int id = values[first + i];
      numbers += places[id] == 0 ? 0 : 1;
      total += Slice.length(values[pictures.first() + id]);
    }
    int at = store.takeBytes(total, in);
    int firsts = 0;
    if (isGrouped) {
      firsts = scratch.readGrouped(numbers, takeKeys(first, count, other), in);
    } else {
      scratch.read(0, numbers, in);
    }
    scale(numbers, unit, key != ColumnKey.NONE, in);
    if (!isGrouped) {
      addUp(first, count, numbers, key, base, other);
    }
    if (!writeValues(first, count, pictures.first(), firsts, base, at)) {
      throw misfit(in);
    }
  }

  /** Lists the group of each value that has a number, and returns a bound on them. */
  private int takeKeys(int first, int count, @Nullable DecodedColumn other) {
    int bound = 0;
    for (int i = 0, next = 0; i < count; i++) {
      int id = store.values[first + i];
      int group = other != null ? other.inRow(i, store) : id;
      scratch.keys[next] = (char) group;
      bound = Math.max(bound, group + 1);
      next += scratch.places[id] == 0 ? 0 : 1;
    }
    return bound;
  }

  /**
   * Turns steps that are not grouped into numbers. One that does not fit is refused before a later
   * one can overflow.
   */
  private void addUp(
      int first, int count, int numberCount, int key, long base, @Nullable DecodedColumn other) {
    long[] numbers = scratch.numbers;
    if (other != null) {
      for (int i = 0, next = 0; i < count; i++) {
        if (scratch.places[store.values[first + i]] != 0) {
          numbers[next++] += base + numberOf(other.sliceInRow(i, store));
        }
      }
      return;
    }
    long carried = key == ColumnKey.NONE ? 0 : -1;
    long step = 0;
    for (int i = 0; i < numberCount; i++) {
      step = (step & carried) + numbers[i];
      numbers[i] = base + step;
    }
  }

  /**
   * Returns false if a number does not fit its picture.
   *
   * @param firsts the count of groups, whose numbers are still steps, or 0 if there are none
   */
  private boolean writeValues(
      int first, int count, int pictures, int firsts, long base, int start) {
    byte[] bytes = store.bytes;
    int[] values = store.values;
    long[] numbers = scratch.numbers;
    // By group, where its latest number has replaced its step.
    int[] latest = scratch.unfinished;
    long number = base;
    for (int i = first, next = 0, at = start; i < first + count; i++) {
      int picture = values[pictures + values[i]];
      long places = scratch.places[values[i]];
      if (places == 0) {
        values[i] = picture;
        continue;
      }
      if (firsts == 0) {
        number = numbers[next++];
      } else {
        int group = scratch.keys[next++];
        int place = scratch.groups.place(group);
        number = (place < firsts ? number : numbers[latest[group]]) + numbers[place];
        numbers[place] = number;
        latest[group] = place;
      }
      int digits = Long.bitCount(places);
      if (number < 0 || number >= POWERS_OF_TEN[digits]) {
        return false;
      }
      PictureWriter.write(bytes, picture, places, digits, number, at);
      values[i] = Slice.of(at, Slice.length(picture));
      at += Slice.length(picture);
    }
    return true;
  }

  /** Turns the numbers that were read into steps. */
  private void scale(int count, long unit, boolean areSigned, BitReader in)
      throws HuffCorruptException {
    long[] numbers = scratch.numbers;
    // A larger step cannot give a valid number, and one within this bound cannot overflow.
    long most = 4 * NUMBER_BOUND / unit;
    for (int i = 0; i < count; i++) {
      long number = numbers[i];
      if (number > most) {
        throw misfit(in);
      }
      numbers[i] = unit * (areSigned ? (number >>> 1) ^ -(number & 1) : number);
    }
  }

  private static HuffCorruptException misfit(BitReader in) {
    return in.corrupt("number does not fit its picture");
  }

  private long numberOf(int slice) {
    int start = Slice.start(slice);
    return Math.max(Digits.takeNumber(store.bytes, start, start + Slice.length(slice), false), 0);
  }
}
