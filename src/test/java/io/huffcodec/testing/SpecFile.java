package io.huffcodec.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/**
 * Writes members record by record, from the spec and with no check, so that bad ones can be made.
 */
public final class SpecFile {
  public static final int HAS_OFFSET = 1;
  public static final int STORED = 2;
  public static final int MASKED = 4;
  public static final int MORE = 8;
  public static final int LINKED = 0x20;
  public static final String MAGIC = "\u0089\u00C8\u00F5\u00C6\u00E6\u008D\0";

  private final ByteArrayOutputStream file = new ByteArrayOutputStream();
  private final int version;
  private long total;
  private int chain;

  /** Goes into the checksums of the blocks that follow. */
  public int binding;

  /** These go before the tag of the next block. */
  public Wire additions = new Wire();

  public SpecFile(int version) {
    this.version = version;
  }

  /** Starts a file with the marker of its first member. */
  public static SpecFile start() {
    return new SpecFile(2).member();
  }

  public int checksum(byte[] decoded) {
    return version == 1 ? Wire.crc(decoded) : Wire.checksum(decoded);
  }

  /** Returns a member of one coded block. */
  public static byte[] of(byte[] decoded, Wire segments) {
    return start().block(decoded, segments).end().toBytes();
  }

  public static byte[] of(String decoded, Wire segments) {
    return of(Samples.ascii(decoded), segments);
  }

  public SpecFile member() {
    total = 0;
    chain = 0;
    return raw(new Wire().text(MAGIC).u8(version));
  }

  public SpecFile sync() {
    return raw(new Wire().text(MAGIC).u8(version, 2).u32(chain));
  }

  public SpecFile end() {
    return raw(Wire.of(1).varint(total).u32(chain));
  }

  public SpecFile stored(String decoded) {
    return stored(Samples.ascii(decoded));
  }

  public SpecFile stored(byte[] decoded) {
    return block(STORED, decoded, decoded);
  }

  public SpecFile block(byte[] decoded, Wire segments) {
    return block(0, decoded, segments.toBytes());
  }

  /** Adds HAS_OFFSET and MASKED to the flags as needed. */
  public SpecFile block(int flags, byte[] decoded, byte[] body) {
    return block(0x10 | flags, new Wire(), decoded, body);
  }

  /** Does the same for any tag and the fields after it. A linked block is given no HAS_OFFSET. */
  public SpecFile block(int tag, Wire group, byte[] decoded, byte[] body) {
    String bare = new String(body, ISO_8859_1);
    byte[] masked = body.clone();
    int first = bare.indexOf(MAGIC);
    for (int at = first; at >= 0; at = bare.indexOf(MAGIC, at + 1)) {
      int link = Math.max(bare.indexOf(MAGIC, at + 1) - at, 0);
      for (int i = 0; i < 4; i++) {
        masked[at + 3 + i] = (byte) ((link >> (7 * i)) & 0x7F);
      }
    }
    boolean hasOffset = (tag & 0xF0) == LINKED ? (tag & HAS_OFFSET) != 0 : total > 0;
    Wire fields =
        additions.u8(tag | (hasOffset ? HAS_OFFSET : 0) | (first < 0 ? 0 : MASKED)).add(group);
    additions = new Wire();
    if (hasOffset) {
      fields.varint(total);
    }
    fields.varint(decoded.length);
    if ((tag & STORED) == 0) {
      fields.varint(body.length);
    }
    if (first >= 0) {
      fields.varint(first);
    }
    int checksum = checksum(decoded) ^ binding ^ (hasOffset ? 0 : (int) total);
    return head(fields, checksum, decoded.length).raw(masked);
  }

  /** Writes a head from its tag and varints, and counts {@code size} bytes for it. */
  public SpecFile head(Wire fields, int checksum, long size) {
    Wire head = new Wire().add(fields).u32(checksum);
    int check = Wire.crc(head.toBytes()) & 0x7F7F;
    return checkedHead(head.u8(check, check >> 8), size);
  }

  /** Writes a whole head as it is given, and adds it to the chain. */
  public SpecFile checkedHead(Wire head, long size) {
    chain = chainAfter(version, chain, head.toBytes());
    total += size;
    return raw(head);
  }

  public static int chainAfter(int version, int chain, byte[] head) {
    return version == 1
        ? Wire.crc(Samples.concat(new Wire().u32(chain).toBytes(), head))
        : (chain + Wire.crc(Arrays.copyOf(head, head.length - 2))) * 0x9E3779BB;
  }

  public SpecFile raw(Wire wire) {
    return raw(wire.toBytes());
  }

  public SpecFile raw(byte[] bytes) {
    file.writeBytes(bytes);
    return this;
  }

  public int chain() {
    return chain;
  }

  public int length() {
    return file.size();
  }

  public byte[] toBytes() {
    return file.toByteArray();
  }
}
