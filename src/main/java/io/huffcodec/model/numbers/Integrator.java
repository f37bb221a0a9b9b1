package io.huffcodec.model.numbers;

import io.huffcodec.model.alphabet.Planes;
import io.huffcodec.support.bits.Bytes;

/**
 * Turns residuals back into their elements, in place and one channel at a time. Each width has a
 * loop of its own, since a shared one takes twice as long. {@code keep} is all ones at order 2,
 * where the slope carries on, and otherwise 0.
 */
public final class Integrator {
  private Integrator() {}

  /** Makes whole frames from the planes of their residuals, which it may overwrite. */
  public static void restore(SampleModel model, byte[] planes, int length, byte[] data, int start) {
    if (model.width() == 1) {
      BytePlanes.undo(model, planes, length);
      Planes.merge(planes, length, model.frameSize(), data, start);
    } else {
      Planes.merge(planes, length, model.frameSize(), data, start);
      undo(model, data, start, length);
    }
  }

  private static void undo(SampleModel model, byte[] data, int start, int length) {
    int end = start + length;
    int size = model.frameSize();
    int keep = model.order() == 2 ? -1 : 0;
    for (int channel = 0; channel < model.channels(); channel++) {
      int first = start + channel * model.width();
      boolean cross = model.crossChannel() && channel > 0;
      switch (model.width()) {
        case 2 -> undoChars(data, first, end, size, keep, cross);
        case 4 -> undoInts(data, first, end, size, keep, cross);
        default -> undoLongs(data, first, end, size, keep, cross);
      }
    }
    if (model.bigEndian()) {
      toBigEndian(model.width(), data, start, end);
    }
  }

  static int unzigzag(int value) {
    return (value >>> 1) ^ -(value & 1);
  }

  private static void undoChars(
      byte[] data, int first, int end, int size, int keep, boolean cross) {
    for (int at = first, slope = 0, value = 0; at < end; at += size) {
      slope = (slope & keep) + unzigzag(Bytes.getChar(data, at));
      value += slope;
      Bytes.putChar(data, at, (char) (cross ? value + Bytes.getChar(data, at - 2) : value));
    }
  }

  private static void undoInts(byte[] data, int first, int end, int size, int keep, boolean cross) {
    for (int at = first, slope = 0, value = 0; at < end; at += size) {
      slope = (slope & keep) + unzigzag(Bytes.getInt(data, at));
      value += slope;
      Bytes.putInt(data, at, cross ? value + Bytes.getInt(data, at - 4) : value);
    }
  }

  private static void undoLongs(
      byte[] data, int first, int end, int size, int keep, boolean cross) {
    long slope = 0;
    long value = 0;
    for (int at = first; at < end; at += size) {
      long residual = Bytes.getLong(data, at);
      slope = (slope & keep) + ((residual >>> 1) ^ -(residual & 1));
      value += slope;
      Bytes.putLong(data, at, cross ? value + Bytes.getLong(data, at - 8) : value);
    }
  }

  private static void toBigEndian(int width, byte[] data, int start, int end) {
    PackedElements packed = PackedElements.ofWidth(width);
    int at = start;
    for (; at <= end - Long.BYTES; at += Long.BYTES) {
      Bytes.putLong(data, at, packed.reverseBytes(Bytes.getLong(data, at)));
    }
    for (; at < end; at += width) {
      for (int low = at, high = at + width - 1; low < high; low++, high--) {
        byte swapped = data[low];
        data[low] = data[high];
        data[high] = swapped;
      }
    }
  }
}
