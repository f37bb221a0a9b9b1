package io.huffcodec.format;

import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Says that the data is numbers of one type, so that the writer codes their differences and need
 * not search for the type. Signed, unsigned and floating-point numbers of one size are all the same
 * to it. A header before the numbers may have any length, and a wrong format costs only size.
 *
 * @since 1.1.0
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class SampleFormat {
  private static final List<String> TYPES =
      List.of("8", "16le", "16be", "32le", "32be", "64le", "64be");
  private static final int MAX_CHANNELS = 32;

  private final int bits;
  private final ByteOrder order;
  private final int channels;

  private SampleFormat(int bits, ByteOrder order, int channels) {
    this.bits = bits;
    this.order = order;
    this.channels = channels;
  }

  /**
   * Returns a format.
   *
   * @param bits the size of a sample: 8, 16, 32 or 64
   * @param order the order of a sample's bytes, which makes no difference for 8 bits
   * @param channels how many series are interleaved, from 1 to 32: 2 for stereo, and 3 for RGB
   * @return the format
   * @throws IllegalArgumentException if a number is out of range
   */
  public static SampleFormat of(int bits, ByteOrder order, int channels) {
    Objects.requireNonNull(order, "order");
    if (bits != 8 && bits != 16 && bits != 32 && bits != 64) {
      throw new IllegalArgumentException("a sample has 8, 16, 32 or 64 bits, not " + bits);
    }
    if (channels < 1 || channels > MAX_CHANNELS) {
      throw new IllegalArgumentException(
          "channels must be from 1 to " + MAX_CHANNELS + ", not " + channels);
    }
    return new SampleFormat(bits, bits == 8 ? ByteOrder.LITTLE_ENDIAN : order, channels);
  }

  /**
   * Finds a format by name, ignoring case.
   *
   * @param name {@code 8}, {@code 16le}, {@code 16be}, {@code 32le}, {@code 32be}, {@code 64le} or
   *     {@code 64be}, and for several channels a colon and their count, as in {@code 16le:2}
   * @return the format
   * @throws IllegalArgumentException if no format has that name
   */
  public static SampleFormat parse(String name) {
    String[] parts = name.toLowerCase(Locale.ROOT).split(":", 2);
    String channels = parts.length == 1 ? "1" : parts[1];
    if (!TYPES.contains(parts[0]) || !channels.matches("[0-9]{1,9}")) {
      throw new IllegalArgumentException(
          ("unknown sample format '" + name + "'; choose from " + String.join(", ", TYPES))
              + (", each with an optional :CHANNELS from 1 to " + MAX_CHANNELS));
    }
    return of(
        Integer.parseInt(parts[0].replaceFirst("[lb]e", "")),
        parts[0].endsWith("be") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
        Integer.parseInt(channels));
  }

  /**
   * Returns the size of a sample.
   *
   * @return 8, 16, 32 or 64
   */
  public int bits() {
    return bits;
  }

  /**
   * Returns the order of a sample's bytes.
   *
   * @return the order, which for 8 bits is little-endian
   */
  public ByteOrder order() {
    return order;
  }

  /**
   * Returns how many series are interleaved.
   *
   * @return from 1 to 32
   */
  public int channels() {
    return channels;
  }

  /** Tells whether the other has the same name. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SampleFormat that && toString().equals(that.toString());
  }

  /** Agrees with {@link #equals}. */
  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** Returns the name that {@link #parse} accepts. */
  @Override
  public String toString() {
    String suffix = bits == 8 ? "" : order.equals(ByteOrder.BIG_ENDIAN) ? "be" : "le";
    return bits + suffix + (channels == 1 ? "" : ":" + channels);
  }
}
