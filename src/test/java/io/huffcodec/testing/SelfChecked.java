package io.huffcodec.testing;

import java.util.function.ToIntFunction;

/** Records that end in a CRC of their other bytes, as pages of databases and disk images do. */
public enum SelfChecked {
  CASTAGNOLI(Wire::crc),
  CASTAGNOLI_BIG_ENDIAN(bytes -> Integer.reverseBytes(Wire.crc(bytes))),
  CASTAGNOLI_MASKED(bytes -> masked(Wire.crc(bytes))),
  IEEE(Wire::ieee),
  IEEE_BIG_ENDIAN(bytes -> Integer.reverseBytes(Wire.ieee(bytes))),
  IEEE_MASKED(bytes -> masked(Wire.ieee(bytes))),
  /** A file of huff's own checksums must not blind them either. */
  BOTH(Wire::checksum);

  @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
  private final ToIntFunction<byte[]> check;

  SelfChecked(ToIntFunction<byte[]> check) {
    this.check = check;
  }

  /** As LevelDB stores a CRC. */
  private static int masked(int crc) {
    return Integer.rotateRight(crc, 15) + 0xA282EAD8;
  }

  public byte[] record(byte[] content) {
    return Samples.concat(content, new Wire().u32(check.applyAsInt(content)).toBytes());
  }
}
