package io.huffcodec.model.numbers;

import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;
import java.util.Arrays;

/**
 * Turns whole frames into residuals, eight bytes at a time. A residual takes its element's place,
 * and is always little-endian. It is reused.
 */
public final class Differencer {
  /** Zeros before the elements, which stand for the two frames before the first. */
  private static final int FRONT = 2 * Long.BYTES * SampleModel.MAX_CHANNELS;

  // By place in a frame, and eight bytes on: all ones, but in the first channel.
  private final byte[] laterChannels = new byte[FRONT / 2 + Long.BYTES];

  private byte[] elements = Empty.BYTES;

  /** Returns an array that starts with the residuals, and is valid until the next call. */
  public byte[] take(SampleModel model, byte[] data, int start, int length) {
    int end = FRONT + length;
    if (elements.length < end + Bytes.SLACK) {
      elements = new byte[Bytes.capacityFor(length) + FRONT + Bytes.SLACK];
    }
    Arrays.fill(elements, 0, FRONT, (byte) 0);
    System.arraycopy(data, start, elements, FRONT, length);
    PackedElements packed = PackedElements.ofWidth(model.width());
    if (model.bigEndian()) {
      toLittleEndian(packed, elements, end);
    }
    if (model.crossChannel()) {
      subtractChannels(model, packed, elements, length);
    }
    if (model.order() == 1) {
      takeFirstOrder(packed, model.frameSize(), elements, length);
    } else {
      takeSecondOrder(packed, model.frameSize(), elements, length);
    }
    return elements;
  }

  private static void toLittleEndian(PackedElements packed, byte[] bytes, int end) {
    for (int at = FRONT; at < end; at += Long.BYTES) {
      Bytes.putLong(bytes, at, packed.reverseBytes(Bytes.getLong(bytes, at)));
    }
  }

  private void subtractChannels(
      SampleModel model, PackedElements packed, byte[] bytes, int length) {
    int size = model.frameSize();
    for (int i = 0; i < size + Long.BYTES; i++) {
      laterChannels[i] = (byte) (i % size < model.width() ? 0 : -1);
    }
    int step = Long.BYTES % size;
    int bits = packed.bits();
    long before = 0;
    for (int at = FRONT, place = 0; at < FRONT + length; at += Long.BYTES) {
      long values = Bytes.getLong(bytes, at);
      // Two shifts, since an element may fill the long.
      long neighbours = (values << 1 << (bits - 1)) | (before >>> -bits);
      Bytes.putLong(
          bytes, at, packed.subtract(values, neighbours & Bytes.getLong(laterChannels, place)));
      before = values;
      place += step - size;
      place += (place >> 31) & size;
    }
  }

  // These two write to the front of the array, behind all that they have yet to read.
  private static void takeFirstOrder(PackedElements packed, int size, byte[] bytes, int length) {
    for (int at = 0; at < length; at += Long.BYTES) {
      long last = Bytes.getLong(bytes, FRONT + at - size);
      Bytes.putLong(
          bytes, at, packed.zigzag(packed.subtract(Bytes.getLong(bytes, FRONT + at), last)));
    }
  }

  private static void takeSecondOrder(PackedElements packed, int size, byte[] bytes, int length) {
    for (int at = 0; at < length; at += Long.BYTES) {
      long last = Bytes.getLong(bytes, FRONT + at - size);
      long slope = packed.subtract(last, Bytes.getLong(bytes, FRONT + at - 2 * size));
      long step = packed.subtract(Bytes.getLong(bytes, FRONT + at), last);
      Bytes.putLong(bytes, at, packed.zigzag(packed.subtract(step, slope)));
    }
  }
}
