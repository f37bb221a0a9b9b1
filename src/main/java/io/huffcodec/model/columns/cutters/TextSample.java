package io.huffcodec.model.columns.cutters;

import io.huffcodec.model.columns.ValueCopies;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;
import java.util.Arrays;

/** A piece of text in the plain spelling, with newlines after it. It is reused. */
public final class TextSample {
  byte[] bytes = Empty.BYTES;
  int length;

  void take(Spelling spelling, byte[] data, int from, int to) {
    reserve((to - from) / spelling.width());
    spelling.toPlain(data, from, bytes, (to - from) / spelling.width());
    endAt((to - from) / spelling.width());
  }

  /**
   * Takes values from the middle of a column, one to a line, until they have {@code size} bytes.
   * Returns their count.
   */
  int takeValues(byte[] text, NamedColumn column, int size) {
    reserve(2 * size);
    int count = column.count();
    long wanted = (long) count * size / (column.estimatedBytes() + count);
    int first = (int) Math.max(0, (count - wanted) / 2);
    int end = 0;
    int value = first;
    for (; value < count && end < size; value++) {
      int taken = Math.min(column.length(value), size);
      System.arraycopy(text, column.start(value), bytes, end, taken);
      end += taken;
      bytes[end++] = '\n';
    }
    endAt(end);
    return value - first;
  }

  private void reserve(int size) {
    if (bytes.length < size + ValueCopies.SLACK) {
      bytes = new byte[size + ValueCopies.SLACK];
    }
  }

  private void endAt(int end) {
    length = end;
    Arrays.fill(bytes, end, end + ValueCopies.SLACK, (byte) '\n');
  }

  /**
   * Tells text from binary data by its control bytes. The byte 01 parts the fields of Hive and FIX,
   * and zeros pad the files of a tar, so 01 never counts, and a run counts once.
   */
  public static boolean isText(byte[] bytes, int length) {
    int controls = 0;
    for (int at = 1; at < length; at++) {
      controls += (bytes[at] & 0xFF) < '\t' && bytes[at] != 1 && bytes[at] != bytes[at - 1] ? 1 : 0;
    }
    return controls <= length / 64;
  }

  boolean hasLines(int count) {
    int at = -1;
    for (int line = 0; line < count && at < length; line++) {
      at = Bytes.indexOf(bytes, at + 1, length, '\n');
    }
    return at < length;
  }

  boolean contains(char sign) {
    return Bytes.indexOf(bytes, 0, length, sign) < length;
  }
}
