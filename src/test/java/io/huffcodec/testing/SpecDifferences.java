package io.huffcodec.testing;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;

/** The fields of a differences segment, and its residuals as the spec describes them. */
public record SpecDifferences(int width, int channels, int flags, int lead) {
  public static final int BIG_ENDIAN = 1;
  public static final int SECOND_ORDER = 2;
  public static final int CROSS_CHANNEL = 4;

  /** Returns numbers that are often 0, 1, or the least or greatest of either sign. */
  public static byte[] extremes(int length, Random random) {
    byte[] data = new byte[length];
    for (int i = 0; i < length; i++) {
      data[i] =
          (byte) new int[] {0, 0, 0xFF, 0xFF, 0x80, 0x7F, 1, random.nextInt()}[random.nextInt(8)];
    }
    return data;
  }

  private int frames(byte[] data) {
    return (data.length - lead) / (width * channels);
  }

  private BigInteger element(byte[] data, int frame, int channel) {
    BigInteger element = BigInteger.ZERO;
    for (int b = 0; b < width && frame >= 0; b++) {
      int place = (flags & BIG_ENDIAN) == 0 ? width - 1 - b : b;
      int at = lead + (frame * channels + channel) * width + place;
      element = element.shiftLeft(8).add(BigInteger.valueOf(data[at] & 0xFF));
    }
    return element;
  }

  private BigInteger value(byte[] data, int frame, int channel) {
    boolean cross = (flags & CROSS_CHANNEL) != 0 && channel > 0;
    return element(data, frame, channel)
        .subtract(cross ? element(data, frame, channel - 1) : BigInteger.ZERO);
  }

  private BigInteger slope(byte[] data, int frame, int channel) {
    return value(data, frame, channel).subtract(value(data, frame - 1, channel));
  }

  /** Returns all the planes, one after another. */
  public byte[] residuals(byte[] data) {
    int n = frames(data);
    BigInteger modulus = BigInteger.ONE.shiftLeft(8 * width);
    byte[] planes = new byte[n * width * channels];
    for (int i = 0; i < n; i++) {
      for (int c = 0; c < channels; c++) {
        BigInteger before = (flags & SECOND_ORDER) == 0 ? BigInteger.ZERO : slope(data, i - 1, c);
        BigInteger d = slope(data, i, c).subtract(before).mod(modulus);
        BigInteger z =
            d.testBit(8 * width - 1)
                ? modulus.subtract(d).shiftLeft(1).subtract(BigInteger.ONE)
                : d.shiftLeft(1);
        for (int b = 0; b < width; b++) {
          planes[(c * width + b) * n + i] = z.shiftRight(8 * b).byteValue();
        }
      }
    }
    return planes;
  }

  /** Returns the segment up to its residuals. */
  public Wire head(byte[] data) {
    int tail = lead + frames(data) * width * channels;
    return Wire.of(9, width, channels, flags, lead)
        .varint(data.length)
        .bytes(Arrays.copyOf(data, lead))
        .bytes(Arrays.copyOfRange(data, tail, data.length));
  }

  /** Returns the segment, with its residuals stored. */
  public Wire segment(byte[] data) {
    byte[] residuals = residuals(data);
    return residuals.length == 0
        ? head(data)
        : head(data).u8(1).varint(residuals.length).bytes(residuals);
  }
}
