package io.huffcodec.model.columns;

import static io.huffcodec.model.columns.Pictures.MAX_PLACES;
import static io.huffcodec.model.columns.Pictures.POWERS_OF_TEN;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.support.bits.BitReader;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of a pictures column, and puts their digits in their places. It is reused. */
final class PictureFiller {
  private static final long NUMBER_BOUND = POWERS_OF_TEN[MAX_PLACES];
  private static final int NUMBER_BITS = 56;
  private static final int EIGHT_DIGITS = 100_000_000;

  private final Store store;
  private final NumberReader scratch;

  PictureFiller(Store store, NumberReader scratch) {
    this.store = store;
    this.scratch = scratch;
  }

  /**
   * Replaces a range of ids in the store with the slices of their values.
   *
   * @param other the column that the key names, if it does
   */
  void fill(int first, int count, Stored pictures, int key, @Nullable Stored other, BitReader in)
      throws HuffException {
    long base = in.readVarint(NUMBER_BITS);
    long unit = in.readVarint(NUMBER_BITS);
    if (base >= NUMBER_BOUND || unit < 1 || unit >= NUMBER_BOUND) {
      throw in.corrupt("base or unit has more than " + MAX_PLACES + " digits, or the unit is 0");
    }
    int[] values = store.values;
    long[] places = scratch.places;
    for (int id = 0; id < pictures.count(); id++) {
      places[id] = places(values[pictures.first() + id]);
    }
    boolean isGrouped = key == Key.OWN || Key.isId(key);
    int numbers = 0;
    int total = 0;
    int bound = 0;
    for (int i = 0; i < count; i++) {
      int id = values[first + i];
      int rowKey = isGrouped && other != null ? other.inRow(i, store) : id;
      scratch.keys[numbers] = (char) rowKey;
      bound = Math.max(bound, rowKey + 1);
      numbers += places[id] == 0 ? 0 : 1;
      total += Slice.length(values[pictures.first() + id]);
    }
    int at = store.takeBytes(total, in);
    int firsts = 0;
    if (isGrouped) {
      firsts = scratch.readGrouped(numbers, bound, in);
    } else {
      scratch.read(0, numbers, in);
    }
    scale(numbers, unit, key != Key.NONE, in);

    byte[] bytes = store.bytes;
    long[] steps = scratch.numbers;
    // By group, where its latest number has replaced its step.
    int[] latest = scratch.unfinished;
    long number = base;
    for (int i = 0, next = 0; i < count; i++) {
      int id = values[first + i];
      int picture = values[pictures.first() + id];
      values[first + i] = Slice.of(at, Slice.length(picture));
      at = Moves.copy(bytes, Slice.start(picture), bytes, at, Slice.length(picture));
      if (places[id] == 0) {
        continue;
      }
      if (isGrouped) {
        int rowKey = scratch.keys[next];
        int place = scratch.groups.place(rowKey);
        number = (place < firsts ? number : steps[latest[rowKey]]) + steps[place];
        steps[place] = number;
        latest[rowKey] = place;
      } else if (other != null) {
        number = base + numberOf(other.sliceInRow(i, store)) + steps[next];
      } else {
        number = (key == Key.NONE ? base : number) + steps[next];
      }
      next++;
      if (number < 0 || number >= POWERS_OF_TEN[Long.bitCount(places[id])]) {
        throw misfit(in);
      }
      putDigits(number, places[id], bytes, at - 1);
    }
  }

  /** Turns the numbers that were read into steps. */
  private void scale(int count, long unit, boolean areSigned, BitReader in)
      throws HuffCorruptException {
    long[] numbers = scratch.numbers;
    // No more can give a number that fits, and no less can overflow.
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
    return Math.max(Pictures.takeNumber(store.bytes, start, start + Slice.length(slice), false), 0);
  }

  /** Returns a bit for each place of a picture, with the lowest for its last byte. */
  private long places(int picture) {
    int last = Slice.start(picture) + Slice.length(picture) - 1;
    int reach = Math.min(Slice.length(picture), Pictures.REACH);
    long places = 0;
    for (int back = 0; back < reach && Long.bitCount(places) < MAX_PLACES; back++) {
      places |= (store.bytes[last - back] == '0' ? 1L : 0) << back;
    }
    return places;
  }

  private static void putDigits(long number, long places, byte[] bytes, int last) {
    long rest = places;
    long high = number / EIGHT_DIGITS;
    long digits = eightDigits(number - high * EIGHT_DIGITS);
    long later = high == 0 ? 0 : eightDigits(high);
    do {
      bytes[last - Long.numberOfTrailingZeros(rest)] = (byte) (digits | '0');
      digits = (digits >>> Byte.SIZE) | (later << -Byte.SIZE);
      later >>>= Byte.SIZE;
      rest &= rest - 1;
    } while (rest != 0);
  }

  /** Returns a byte for each digit, the least significant lowest. It divides all parts at once. */
  private static long eightDigits(long number) {
    long upper = number / 10_000;
    long fours = (number - upper * 10_000) | (upper << 32);
    long hundreds = ((fours * 10_486) >>> 20) & 0x0000007F0000007FL;
    long twos = (fours - hundreds * 100) | (hundreds << 16);
    long tens = ((twos * 103) >>> 10) & 0x000F000F000F000FL;
    return (twos - tens * 10) | (tens << 8);
  }
}
