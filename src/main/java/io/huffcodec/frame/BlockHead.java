package io.huffcodec.frame;

import io.huffcodec.bits.BitWriter;
import io.huffcodec.bits.Bytes;
import io.huffcodec.segment.SegmentDecoder;
import java.io.IOException;
import java.util.zip.CRC32C;

/** The fields before a block's body. Instances are refilled from block to block. */
public final class BlockHead {
  public static final int MAX_SIZE = SegmentDecoder.MAX_LENGTH;

  public static final int MAX_BODY_LENGTH = 8 << 20;

  /** A tag, four varints at their longest, and the checks. */
  public static final int MAX_LENGTH = 1 + 4 * 9 + 6;

  private static final int CHECK_BYTES = Integer.BYTES + Character.BYTES;

  /** The head check has seven bits in each byte, so that no magic can start in it. */
  private static final int HEAD_CHECK_MASK = 0x7F7F;

  /** The count of decoded bytes before this block in its member. */
  long offset;

  int size;
  int bodyLength;
  boolean stored;
  int firstMasked;

  /**
   * Whether the writer went on to another block without a flush, so that it is safe to wait for.
   */
  boolean more;

  int checksum;

  // Set by readers: where the head, the body and the last marker before them lie in the input.
  long position;
  long bodyPosition;
  long entryPoint;

  public int size() {
    return size;
  }

  public int bodyLength() {
    return bodyLength;
  }

  public boolean isStored() {
    return stored;
  }

  public long position() {
    return position;
  }

  public long offset() {
    return offset;
  }

  public boolean isMasked() {
    return firstMasked != Marker.NOT_FOUND;
  }

  public boolean hasMore() {
    return more;
  }

  public long bodyPosition() {
    return bodyPosition;
  }

  public long entryPoint() {
    return entryPoint;
  }

  public long endPosition() {
    return bodyPosition + bodyLength;
  }

  void write(BitWriter out, CRC32C crc) {
    int start = out.position();
    boolean masked = isMasked();
    out.writeByte(
        Tag.BLOCK
            | (offset > 0 ? Tag.HAS_OFFSET : 0)
            | (stored ? Tag.STORED : 0)
            | (masked ? Tag.MASKED : 0)
            | (more ? Tag.MORE : 0));
    if (offset > 0) {
      out.writeVarint(offset);
    }
    out.writeVarint(size);
    if (!stored) {
      out.writeVarint(bodyLength);
    }
    if (masked) {
      out.writeVarint(firstMasked);
    }
    out.writeInt(checksum);
    int check = headCheck(out.array(), start, out.position() - start, crc);
    out.writeByte(check);
    out.writeByte(check >>> 8);
  }

  /**
   * Tells quickly whether a head starts at an index that has {@link #MAX_LENGTH} bytes after it.
   */
  public static boolean passesCheck(byte[] data, int start, CRC32C crc) {
    int tag = data[start] & 0xFF;
    if (!Tag.isBlock(tag)) {
      return false;
    }
    int varints =
        1 + Integer.bitCount((tag ^ Tag.STORED) & (Tag.HAS_OFFSET | Tag.STORED | Tag.MASKED));
    int length = 1;
    for (; varints > 0 && length < MAX_LENGTH - CHECK_BYTES; length++) {
      varints -= data[start + length] >= 0 ? 1 : 0;
    }
    length += Integer.BYTES;
    return Bytes.getChar(data, start + length) == headCheck(data, start, length, crc);
  }

  /** Reads the fields after {@code tag}, and refuses any that is damaged or out of range. */
  void read(int tag, RecordInput in, CRC32C crc) throws IOException {
    boolean hasOffset = (tag & Tag.HAS_OFFSET) != 0;
    boolean masked = (tag & Tag.MASKED) != 0;
    stored = (tag & Tag.STORED) != 0;
    more = (tag & Tag.MORE) != 0;
    int afterBodyLength = (masked ? 1 : 0) + CHECK_BYTES;
    int afterSize = (stored ? 0 : 1) + afterBodyLength;
    offset = hasOffset ? in.readVarint(1 + afterSize) : 0;
    long claimedSize = in.readVarint(afterSize);
    long claimedBodyLength = stored ? claimedSize : in.readVarint(afterBodyLength);
    long claimedFirstMasked = masked ? in.readVarint(CHECK_BYTES) : Marker.NOT_FOUND;
    checksum = in.readInt();
    int check = headCheck(in.window(), in.start(), in.parsed(), crc);
    if (in.readChar() != check) {
      throw in.corrupt("block head fails its check");
    }
    if (claimedSize < 1 || claimedSize > MAX_SIZE) {
      throw in.corrupt("block size " + claimedSize + " is not from 1 to " + MAX_SIZE);
    }
    if (claimedBodyLength < 1 || claimedBodyLength > MAX_BODY_LENGTH) {
      throw in.corrupt("body length " + claimedBodyLength + " is not from 1 to " + MAX_BODY_LENGTH);
    }
    if (claimedFirstMasked >= claimedBodyLength) {
      throw in.corrupt("first mask lies outside the body");
    }
    if ((hasOffset && offset == 0) || offset > Long.MAX_VALUE - claimedSize) {
      throw in.corrupt("block offset " + offset + " is out of range");
    }
    size = (int) claimedSize;
    bodyLength = (int) claimedBodyLength;
    firstMasked = (int) claimedFirstMasked;
    position = in.recordStart();
    bodyPosition = in.parsedPosition();
  }

  private static int headCheck(byte[] fields, int start, int length, CRC32C crc) {
    return Bytes.crc32c(crc, fields, start, length) & HEAD_CHECK_MASK;
  }
}
