package io.huffcodec.model.columns;

import io.huffcodec.support.bits.Bits;
import io.huffcodec.support.bits.Bytes;

/** Copies of values, which are mostly short. A call would cost the loop around it its registers. */
public final class ValueCopies {
  /** Both arrays need this many spare bytes after what is copied. */
  public static final int SLACK = 64;

  private ValueCopies() {}

  /** Returns where the copy ends. The bytes after that may be overwritten. */
  public static int copy(byte[] source, int from, byte[] target, int to, int length) {
    sixteen(source, from, target, to);
    if (length > 16) {
      int done = 16;
      do {
        sixteen(source, from + done, target, to + done);
        sixteen(source, from + done + 16, target, to + done + 16);
        done += 32;
      } while (Bits.isBelow(done, length));
    }
    return to + length;
  }

  private static void sixteen(byte[] source, int from, byte[] target, int to) {
    Bytes.putLong(target, to, Bytes.getLong(source, from));
    Bytes.putLong(target, to + 8, Bytes.getLong(source, from + 8));
  }
}
