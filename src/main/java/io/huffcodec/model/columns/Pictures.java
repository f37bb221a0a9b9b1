package io.huffcodec.model.columns;

/** Some values, each as a picture with 0 for its last digits, and those digits as a number. */
final class Pictures {
  static final int MAX_PLACES = 16;

  /** Only so many bytes at the end of a picture can be places, so that a long maps them. */
  static final int REACH = Long.SIZE;

  /** The number of a value that has no digit. */
  static final long NO_NUMBER = -1;

  static final long[] POWERS_OF_TEN = new long[MAX_PLACES + 1];

  static {
    POWERS_OF_TEN[0] = 1;
    for (int i = 1; i <= MAX_PLACES; i++) {
      POWERS_OF_TEN[i] = 10 * POWERS_OF_TEN[i - 1];
    }
  }

  final Values distinct;
  final int[] ids;
  final long[] numbers;

  Pictures(Values values) {
    byte[] source = values.bytes;
    byte[] bytes = new byte[values.totalLength() + Moves.SLACK];
    Dictionary dictionary = new Dictionary(bytes);
    distinct = dictionary.entries;
    ids = new int[values.count];
    numbers = new long[values.count];
    for (int i = 0, start = 0; i < values.count; i++) {
      int length = values.length(i);
      int end = Moves.copy(source, values.start(i), bytes, start, length);
      numbers[i] = takeNumber(bytes, start, end, true);
      int known = distinct.count;
      ids[i] = dictionary.add(Slice.of(start, length));
      start = distinct.count > known ? end : start;
    }
  }

  static boolean isDigit(byte value) {
    return value >= '0' && value <= '9';
  }

  /** Returns the number of a value, and may turn the value into its picture. */
  static long takeNumber(byte[] bytes, int start, int end, boolean leavesPicture) {
    long number = 0;
    int places = 0;
    int first = Math.max(start, end - REACH);
    for (int at = end - 1; at >= first && places < MAX_PLACES; at--) {
      if (isDigit(bytes[at])) {
        number += (bytes[at] - '0') * POWERS_OF_TEN[places++];
        if (leavesPicture) {
          bytes[at] = '0';
        }
      }
    }
    return places == 0 ? NO_NUMBER : number;
  }
}
