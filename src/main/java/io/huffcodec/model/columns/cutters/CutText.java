package io.huffcodec.model.columns.cutters;

import io.huffcodec.model.columns.Templates;
import io.huffcodec.model.columns.ValueCopies;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;
import java.util.Arrays;

/**
 * The text that is being cut, and what a cutter sees of it. That is the text itself, or a
 * <i>stand-in</i>: a copy that may be respelled or written over. Values always keep the text's own
 * bytes. It is reused.
 */
final class CutText {
  /** The text, followed by {@link ValueCopies#SLACK} newlines. */
  byte[] bytes = Empty.BYTES;

  int length;
  boolean holdsMarks;

  /** What the cutter sees, and what its indexes count. */
  byte[] shown = Empty.BYTES;

  /** How many bytes of the text each shown byte stands for. */
  int width = 1;

  private byte[] standIn = Empty.BYTES;

  void load(byte[] data, int from, int to) {
    length = to - from;
    bytes = endedAt(length, bytes);
    System.arraycopy(data, from, bytes, 0, length);
    holdsMarks = Bytes.indexOf(bytes, 0, length, Templates.MARK) < length;
  }

  void showItself() {
    shown = bytes;
    width = 1;
  }

  /** Shows a stand-in, which the caller fills. */
  void showStandIn(int width) {
    this.width = width;
    standIn = endedAt(shownLength(), standIn);
    shown = standIn;
  }

  /** Makes sure that a range is shown in a stand-in, so that it may be written over. */
  void showWritable(int from, int to) {
    if (shown == bytes) {
      showStandIn(1);
      System.arraycopy(bytes, from, shown, from, to - from);
    }
  }

  int shownLength() {
    return (length + width - 1) / width;
  }

  /** Turns a cutter's index into one of the text, which may end within a character. */
  int indexInText(int shownIndex) {
    return Math.min(shownIndex * width, length);
  }

  /** Returns {@code array}, or a larger one, with newlines from {@code end} on. */
  private static byte[] endedAt(int end, byte[] array) {
    byte[] ended =
        array.length < end + ValueCopies.SLACK
            ? new byte[Bytes.capacityFor(end) + ValueCopies.SLACK]
            : array;
    Arrays.fill(ended, end, end + ValueCopies.SLACK, (byte) '\n');
    return ended;
  }
}
