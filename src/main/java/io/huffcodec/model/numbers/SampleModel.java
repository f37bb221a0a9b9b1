package io.huffcodec.model.numbers;

import io.huffcodec.format.SampleFormat;
import java.nio.ByteOrder;

/**
 * How bytes are taken as numbers, and what each number is predicted from.
 *
 * @param width the bytes in an element: 1, 2, 4 or 8
 * @param order 1 for the difference from the frame before, 2 for the difference of those
 * @param crossChannel whether each channel but the first is taken less the channel before it
 * @param lead the bytes before the first frame
 */
public record SampleModel(
    int width, boolean bigEndian, int channels, int order, boolean crossChannel, int lead) {
  public static final int MAX_CHANNELS = 32;

  /** Returns the bytes in a frame, which has one element of each channel. */
  public int frameSize() {
    return width * channels;
  }

  /** Returns how many of {@code length} bytes lie in whole frames. */
  public int framedLength(int length) {
    return Math.max(length - lead, 0) / frameSize() * frameSize();
  }

  /** Returns the same model for data that starts {@code bytes} later. */
  SampleModel after(int bytes) {
    return new SampleModel(
        width, bigEndian, channels, order, crossChannel, Math.floorMod(lead - bytes, frameSize()));
  }

  SampleModel predicting(int newOrder, boolean newCrossChannel) {
    return new SampleModel(width, bigEndian, channels, newOrder, newCrossChannel, lead);
  }

  /** Returns, for example, {@code 16le:2,order2,cross}. */
  @Override
  public String toString() {
    ByteOrder byteOrder = bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    SampleFormat format = SampleFormat.of(Byte.SIZE * width, byteOrder, channels);
    return format + ",order" + order + (crossChannel ? ",cross" : "");
  }
}
