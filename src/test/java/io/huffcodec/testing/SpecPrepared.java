package io.huffcodec.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;

/** Prepares a block range by range, as the spec describes it, and with no check. */
public final class SpecPrepared {
  public static final String OPCODES =
      fromHex(
          "03 0B 10 11 28 29 2B 2E 2F 33 38 39 3A 3B 54 57 58 59 5C 5E"
              + " 63 6F 7E 7F 80 81 83 85 88 89 8A 8B 8D B6 B7 C6 C7 D6 F6 FF");

  public final String text;

  /** The ranges so far, without the byte that ends them. */
  public final Wire list = new Wire();

  public final StringBuilder apart = new StringBuilder();

  private final byte[] block;
  private int lastEnd;

  public SpecPrepared(String text) {
    this.text = text;
    this.block = Samples.ascii(text);
  }

  public static String fromHex(String hex) {
    return new String(HexFormat.ofDelimiter(" ").parseHex(hex), ISO_8859_1);
  }

  public static Wire addition(long frontLength, String front) {
    return Wire.of(5, 1)
        .varint((frontLength << 32) + Integer.toUnsignedLong(Wire.checksum(Samples.ascii(front))));
  }

  public SpecPrepared apart(int start, int end) {
    return apart(start, end, 0);
  }

  public SpecPrepared apart(int start, int end, int filler) {
    addRange(1, start, end);
    apart.append(text, start, end);
    Arrays.fill(block, start, end, (byte) filler);
    return this;
  }

  public SpecPrepared x86(int start, int end, int address) {
    addRange(2, start, end).varint(address);
    for (int i = start, free = start; i + 8 <= end; i++) {
      boolean followsOpcode = i - 1 >= free && OPCODES.indexOf(block[i - 1] & 0xFF) >= 0;
      if ((block[i] & 0xFF) == 0xE8 || (followsOpcode && (block[i] & 0xC7) == 5)) {
        int value = littleEndian().getInt(i + 1);
        if (value >= -(1 << 24) && value < 1 << 24) {
          value = Math.floorMod(value + address + (i - start) + 5 + (1 << 24), 1 << 25) - (1 << 24);
        }
        ByteBuffer.wrap(block).putInt(i + 1, value);
        i += 4;
        free = i + 1;
      }
    }
    return this;
  }

  public SpecPrepared arm(int start, int end, int address) {
    addRange(3, start, end).varint(address);
    for (int i = start; i + 4 <= end; i += 4) {
      String bits = Wire.binary(Integer.toUnsignedLong(littleEndian().getInt(i)), 32);
      int here = address + i - start;
      if (bits.startsWith("100101")) {
        bits = "100101" + plus(bits.substring(6), here / 4);
      } else if (bits.matches("1..10000.*")) {
        String page = plus(bits.substring(8, 27) + bits.substring(1, 3), here / 4096);
        bits = "1" + page.substring(19) + "10000" + page.substring(0, 19) + bits.substring(27);
      }
      littleEndian().putInt(i, Integer.parseUnsignedInt(bits, 2));
    }
    return this;
  }

  public String front() {
    return new String(list.toBytes(), ISO_8859_1) + "\0" + apart;
  }

  public String prepared() {
    return new String(block, ISO_8859_1);
  }

  private static String plus(String bits, int amount) {
    return Wire.binary((Long.parseLong(bits, 2) + amount) % (1L << bits.length()), bits.length());
  }

  private ByteBuffer littleEndian() {
    return ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN);
  }

  private Wire addRange(int kind, int start, int end) {
    list.u8(kind).varint(start - lastEnd).varint(end - start);
    lastEnd = end;
    return list;
  }
}
