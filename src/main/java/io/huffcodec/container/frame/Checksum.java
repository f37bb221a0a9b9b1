package io.huffcodec.container.frame;

import io.huffcodec.support.bits.Bytes;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * The CRC-32C of some bytes, XOR their CRC-32. A record that ends in its own CRC adds the same to
 * that CRC whatever it holds, so either one alone is blind to some databases and disk images.
 */
public final class Checksum {
  private final CRC32C castagnoli = new CRC32C();
  private final CRC32 ieee = new CRC32();

  public void reset() {
    castagnoli.reset();
    ieee.reset();
  }

  public void update(byte[] data, int start, int length) {
    castagnoli.update(data, start, length);
    ieee.update(data, start, length);
  }

  public int value() {
    return (int) (castagnoli.getValue() ^ ieee.getValue());
  }

  int of(byte[] data, int start, int length) {
    reset();
    update(data, start, length);
    return value();
  }

  /** Tells whether a block's bytes have the checksum that its version asks for. */
  boolean passes(byte[] data, int start, int length, int version, int expected) {
    return (version != 1 && of(data, start, length) == expected)
        || (version != 2 && Bytes.crc32c(castagnoli, data, start, length) == expected);
  }
}
