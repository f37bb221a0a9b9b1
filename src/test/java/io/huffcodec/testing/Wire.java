package io.huffcodec.testing;

import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Fields in the spec's notation, kept as a string of 0s and 1s. Shares no code with the library.
 */
public final class Wire {
  private final StringBuilder bits = new StringBuilder();

  public static Wire of(int... bytes) {
    return new Wire().u8(bytes);
  }

  /** Returns a stored segment, or none for no text. */
  public static Wire stored(CharSequence text) {
    return text.length() == 0 ? new Wire() : of(1).varint(text.length()).text(text.toString());
  }

  public static int crc(byte[] data) {
    CRC32C crc = new CRC32C();
    crc.update(data);
    return (int) crc.getValue();
  }

  public static int ieee(byte[] data) {
    CRC32 crc = new CRC32();
    crc.update(data);
    return (int) crc.getValue();
  }

  public static int checksum(byte[] data) {
    return crc(data) ^ ieee(data);
  }

  public static String binary(long value, int width) {
    return Long.toBinaryString(value | (1L << width)).substring(1);
  }

  /** Takes 0s and 1s, with spaces for the reader's eye. */
  public Wire bits(String digits) {
    bits.append(digits.replace(" ", ""));
    return this;
  }

  public Wire bits(long value, int width) {
    return bits(binary(value, width));
  }

  public Wire gamma(int value) {
    String digits = Integer.toBinaryString(value);
    return bits("0".repeat(digits.length() - 1) + digits);
  }

  public Wire pad() {
    return bits("0".repeat(-bits.length() & 7));
  }

  public Wire u8(int... values) {
    for (int value : values) {
      bits(value & 0xFF, 8);
    }
    return this;
  }

  public Wire u16(int value) {
    return u8(value, value >> 8);
  }

  public Wire u24(int value) {
    return u8(value, value >> 8, value >> 16);
  }

  public Wire u32(int value) {
    return u24(value).u8(value >> 24);
  }

  public Wire varint(long value) {
    return value >>> 7 == 0 ? u8((int) value) : u8((int) value | 0x80).varint(value >>> 7);
  }

  public Wire bytes(byte[] data) {
    for (byte value : data) {
      u8(value);
    }
    return this;
  }

  public Wire text(String text) {
    return bytes(Samples.ascii(text));
  }

  public Wire add(Wire other) {
    return bits(other.toString());
  }

  public byte[] toBytes() {
    byte[] bytes = new byte[(bits.length() + 7) / 8];
    for (int i = 0; i < bits.length(); i++) {
      bytes[i / 8] |= (byte) ((bits.charAt(i) - '0') << (7 - i % 8));
    }
    return bytes;
  }

  @Override
  public String toString() {
    return bits.toString();
  }
}
