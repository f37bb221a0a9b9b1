package io.huffcodec.model.columns;

/** The places of a value, and the number that its digits there make. */
public final class Digits {
  public static final int MAX_PLACES = 16;

  /** Places lie within this many bytes of a picture's end, so a long has a bit for each. */
  public static final int REACH = Long.SIZE;

  /** The number of a value that has no digit. */
  public static final long NO_NUMBER = -1;

  static final long[] POWERS_OF_TEN = new long[MAX_PLACES + 1];

  static {
    POWERS_OF_TEN[0] = 1;
    for (int i = 1; i <= MAX_PLACES; i++) {
      POWERS_OF_TEN[i] = 10 * POWERS_OF_TEN[i - 1];
    }
  }

  private Digits() {}

  public static boolean isDigit(byte value) {
    return value >= '0' && value <= '9';
  }

  /** Returns the number of a value, and may turn the value into its picture. */
  public static long takeNumber(byte[] bytes, int start, int end, boolean leavesPicture) {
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
