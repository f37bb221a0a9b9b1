package io.huffcodec.container.frame;

import static io.huffcodec.settings.Settings.MIN_REACH;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffUnsupportedException;
import io.huffcodec.model.trained.TrainedCode;
import io.huffcodec.segment.SegmentDecoder;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;
import java.io.IOException;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** The fields before a block's body. Instances are refilled from block to block. */
public final class BlockHead {
  public static final int MAX_SIZE = SegmentDecoder.MAX_LENGTH;

  public static final int MAX_BODY_LENGTH = 8 << 20;

  public static final int MAX_REACH = 1 << 30;

  private static final int MAX_ADDITIONS = 4;

  /** The id of the addition that gives the length and the checksum of a front. */
  private static final int FRONT = 1;

  /** Additions, a tag, a dictionary's id, five varints at their longest, and the checks. */
  public static final int MAX_LENGTH = MAX_ADDITIONS * (2 + 9) + 1 + 4 + 5 * 9 + 6;

  /** The offset of a linked block that does not state it, for a reader that began mid-member. */
  public static final long UNKNOWN = -1;

  /**
   * A linked block states its offset if it passes a multiple of this, which salvage counts from.
   */
  private static final int STATED_OFFSET_SPACING = 4096;

  private static final int CHECK_BYTES = Integer.BYTES + Character.BYTES;

  /** The head check has seven bits in each byte, so that no magic can start in it. */
  private static final int HEAD_CHECK_MASK = 0x7F7F;

  /** The count of decoded bytes before this block in its member. */
  long offset;

  boolean statesOffset;
  boolean linked;

  /** The reach of the block's group, or 0 if it has none. */
  int reach;

  // Only for the first block of a group.
  boolean hasDictionary;
  int dictionaryId;
  boolean isBound;

  int size;
  int bodyLength;
  boolean stored;
  int firstMasked;

  /**
   * Whether the writer went on to another block without a flush, so that it is safe to wait for.
   */
  boolean more;

  int checksum;

  /** The bytes of the body that hold its front, or 0 if the block is not prepared. */
  int frontLength;

  int frontChecksum;

  /** The CRC-32C of the fields, from which the head check and the chain are made. */
  int digest;

  /** That of the last marker, or {@link Marker#EITHER_VERSION}. */
  int version;

  // Set by readers: where the head, the body and the last marker before them lie in the input.
  long position;
  long bodyPosition;
  long entryPoint;

  public int digest() {
    return digest;
  }

  public int version() {
    return version;
  }

  public int size() {
    return size;
  }

  public int bodyLength() {
    return bodyLength;
  }

  /** Tells whether the body is longer than any block. It then has no need of much scratch space. */
  boolean isOversize() {
    return bodyLength > MAX_SIZE;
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

  public boolean isLinked() {
    return linked;
  }

  public int reach() {
    return reach;
  }

  /** Tells whether it may copy from outside itself, or later blocks from it. */
  public boolean hasHistory() {
    return linked || reach > 0 || hasDictionary;
  }

  /** Returns the id of the dictionary that it names, as errors show it, or null. */
  public @Nullable String dictionaryName() {
    return hasDictionary ? TrainedCode.formatId(dictionaryId) : null;
  }

  public int frontLength() {
    return frontLength;
  }

  public boolean isPrepared() {
    return frontLength > 0;
  }

  /** Tells whether its prepared bytes stay in the window, so that its own need another place. */
  boolean isRestoredOverBody() {
    return isPrepared() && reach > 0;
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
    if (isPrepared()) {
      out.writeByte(Tag.ADDITION);
      out.writeByte(FRONT);
      out.writeVarint(((long) frontLength << Integer.SIZE) | Integer.toUnsignedLong(frontChecksum));
    }
    statesOffset = linked ? (offset ^ (offset + size)) >= STATED_OFFSET_SPACING : offset > 0;
    int tag =
        (linked ? Tag.LINKED : Tag.ofFirst(reach > 0, hasDictionary))
            | (statesOffset ? Tag.HAS_OFFSET : 0)
            | (stored ? Tag.STORED : 0)
            | (masked ? Tag.MASKED : 0)
            | (more ? Tag.MORE : 0);
    out.writeByte(tag);
    if (Tag.hasDictionary(tag)) {
      out.writeInt(dictionaryId);
    }
    if (Tag.hasReach(tag)) {
      out.writeVarint(reach);
    }
    if (statesOffset) {
      out.writeVarint(offset);
    }
    out.writeVarint(size);
    if (!stored) {
      out.writeVarint(bodyLength);
    }
    if (masked) {
      out.writeVarint(firstMasked);
    }
    out.writeInt(checksum ^ unstatedOffset());
    digest = Bytes.crc32c(crc, out.array(), start, out.position() - start);
    int check = digest & HEAD_CHECK_MASK;
    out.writeByte(check);
    out.writeByte(check >>> 8);
  }

  /**
   * An offset that is not stated goes into the checksum, which then fails for a misplaced block.
   */
  private int unstatedOffset() {
    return statesOffset ? 0 : (int) offset;
  }

  /**
   * Tells quickly whether a head starts at an index that has {@link #MAX_LENGTH} bytes after it.
   */
  public static boolean passesCheck(byte[] data, int start, CRC32C crc) {
    int length = 0;
    if (data[start] == Tag.ADDITION && data[start + 1] == FRONT) {
      length = 2;
      do {
        length++;
      } while (data[start + length - 1] < 0 && length < 2 + 9);
    }
    int tag = data[start + length] & 0xFF;
    if (!Tag.isBlock(tag, Marker.EITHER_VERSION)) {
      return false;
    }
    int varints =
        1 + Integer.bitCount((tag ^ Tag.STORED) & (Tag.HAS_OFFSET | Tag.STORED | Tag.MASKED));
    varints += Tag.hasReach(tag) ? 1 : 0;
    length += 1 + (Tag.hasDictionary(tag) ? Integer.BYTES : 0);
    for (; varints > 0 && length < MAX_LENGTH - CHECK_BYTES; length++) {
      varints -= data[start + length] >= 0 ? 1 : 0;
    }
    length += Integer.BYTES;
    return Bytes.getChar(data, start + length)
        == (Bytes.crc32c(crc, data, start, length) & HEAD_CHECK_MASK);
  }

  /**
   * Reads the head after its first byte, and refuses any that is damaged or out of range.
   *
   * @param total the bytes that the member has given, or {@link #UNKNOWN}
   * @param groupReach the reach of the block before, or {@link #MAX_REACH} if that is not known
   */
  void read(int first, RecordInput in, CRC32C crc, long total, int groupReach) throws IOException {
    int tag = first;
    int addition = 0;
    long front = -1;
    for (int count = 1; tag == Tag.ADDITION; count++, tag = in.readByte()) {
      int before = addition;
      addition = in.readByte();
      if (addition <= before || addition > Tag.HIGHEST || count > MAX_ADDITIONS) {
        throw in.corrupt("additions to a head are too many, out of range or out of order");
      }
      long value = in.readVarint(1);
      front = addition == FRONT ? value : front;
    }
    if (addition != 0 && !Tag.isBlock(tag, Marker.VERSION)) {
      throw in.corrupt("an addition is followed by no block");
    }
    linked = Tag.isLinked(tag);
    hasDictionary = Tag.hasDictionary(tag);
    isBound = Tag.isBound(tag);
    statesOffset = (tag & Tag.HAS_OFFSET) != 0;
    boolean masked = (tag & Tag.MASKED) != 0;
    stored = (tag & Tag.STORED) != 0;
    more = (tag & Tag.MORE) != 0;
    int afterBodyLength = (masked ? 1 : 0) + CHECK_BYTES;
    int afterSize = (stored ? 0 : 1) + afterBodyLength;
    dictionaryId = hasDictionary ? in.readInt() : 0;
    long claimedReach = Tag.hasReach(tag) ? in.readVarint(1 + afterSize) : linked ? groupReach : 0;
    offset = statesOffset ? in.readVarint(1 + afterSize) : linked ? total : 0;
    long claimedSize = in.readVarint(afterSize);
    long claimedBodyLength = stored ? claimedSize : in.readVarint(afterBodyLength);
    long claimedFirstMasked = masked ? in.readVarint(CHECK_BYTES) : Marker.NOT_FOUND;
    checksum = in.readInt() ^ unstatedOffset();
    digest = Bytes.crc32c(crc, in.view(), in.start(), in.parsed());
    if (in.readChar() != (digest & HEAD_CHECK_MASK)) {
      throw in.corrupt("block head fails its check");
    }
    if (addition > FRONT) {
      throw new HuffUnsupportedException("unknown addition " + addition, in.recordStart());
    }
    if (claimedSize < 1 || claimedSize > MAX_SIZE) {
      throw in.corrupt("block size " + claimedSize + " is not from 1 to " + MAX_SIZE);
    }
    if (claimedBodyLength < 1 || claimedBodyLength > MAX_BODY_LENGTH) {
      throw in.corrupt("body length " + claimedBodyLength + " is not from 1 to " + MAX_BODY_LENGTH);
    }
    frontLength = front < 0 ? 0 : (int) (front >>> Integer.SIZE);
    frontChecksum = (int) front;
    if (front >= 0 && (stored || frontLength == 0 || frontLength >= claimedBodyLength)) {
      throw in.corrupt("front is not a part of a coded body");
    }
    if (claimedFirstMasked >= claimedBodyLength) {
      throw in.corrupt("first mask lies outside the body");
    }
    if ((statesOffset && offset == 0) || offset > Long.MAX_VALUE - claimedSize) {
      throw in.corrupt("block offset " + offset + " is out of range");
    }
    if (linked || Tag.hasReach(tag)) {
      checkReach(claimedReach, claimedSize, in);
    }
    reach = (int) claimedReach;
    size = (int) claimedSize;
    bodyLength = (int) claimedBodyLength;
    firstMasked = (int) claimedFirstMasked;
    position = in.recordStart();
    bodyPosition = in.parsedPosition();
  }

  private void checkReach(long claimedReach, long claimedSize, RecordInput in)
      throws HuffCorruptException {
    if (claimedReach < MIN_REACH || claimedReach > MAX_REACH) {
      throw in.corrupt(
          linked
              ? "linked block follows no block with a reach"
              : "reach " + claimedReach + " is not from " + MIN_REACH + " to " + MAX_REACH);
    }
    if (claimedSize > claimedReach / 2) {
      throw in.corrupt("block size " + claimedSize + " is more than half the reach");
    }
  }
}
