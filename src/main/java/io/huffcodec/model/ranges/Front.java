package io.huffcodec.model.ranges;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffUnsupportedException;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The decoded front of a prepared block: a list of ranges, and then the bytes of those that stand
 * apart. It walks over the list in place, so it holds nothing for each range.
 */
public final class Front {
  /** Leaves room, so that a writer's list can never take a front past a block's size. */
  private static final int MAX_ENTRY_BYTES = 1 + 3 * 4;

  private final BitReader list = new BitReader();
  private final byte[] bytes;
  private final int length;
  private final int blockSize;
  private final long position;
  private int apartStart;

  // The end of the last range, and where its bytes end in the front if it is apart.
  private int lastEnd;
  private int apartEnd;

  /**
   * Checks a front, and stands before its first range.
   *
   * @param bytes has {@link Bytes#SLACK} after it
   * @param position where in the file its errors are said to lie
   */
  public Front(byte[] bytes, int length, int blockSize, long position) throws HuffException {
    this.bytes = bytes;
    this.length = length;
    this.blockSize = blockSize;
    this.position = position;
    rewind();
    int apart = 0;
    try {
      for (Range range; (range = next()) != null; ) {
        apart += range.kind() == RangeKind.APART ? range.length() : 0;
      }
    } catch (HuffCorruptException malformed) {
      throw corrupt("has a range that is malformed or outside the block");
    }
    if (apart != length - list.position()) {
      throw corrupt("does not hold just the bytes that stand apart");
    }
    apartStart = list.position();
    rewind();
  }

  /**
   * Prepares a block in place, and writes its front. Ranges that would make that longer than {@code
   * most} are left as they are.
   *
   * @return the length of the list
   */
  public static int prepare(
      List<Range> ranges, byte[] block, int start, int most, BitWriter front) {
    int count = 0;
    int end = 0;
    for (int apart = 0; count < ranges.size(); end = ranges.get(count++).end()) {
      Range range = ranges.get(count);
      apart += range.kind() == RangeKind.APART ? range.length() : 0;
      if (front.position() + MAX_ENTRY_BYTES + apart >= most) {
        break;
      }
      front.writeByte(1 + RangeKind.ALL.indexOf(range.kind()));
      front.writeVarint(range.start() - end);
      front.writeVarint(range.length());
      if (range.kind() != RangeKind.APART) {
        front.writeVarint(range.address());
      }
    }
    front.writeByte(0);
    int listLength = front.position();
    for (Range range : ranges.subList(0, count)) {
      if (range.kind() == RangeKind.APART) {
        front.writeBytes(block, start + range.start(), range.length());
        Arrays.fill(block, start + range.start(), start + range.end(), (byte) 0);
      } else {
        range
            .kind()
            .convert(block, start + range.start(), start + range.end(), range.address(), true);
      }
    }
    return listLength;
  }

  public void rewind() {
    list.reset(bytes, length, 0);
    lastEnd = 0;
    apartEnd = apartStart;
  }

  /** Returns the next range, or null after the last, which must be followed by a rewind. */
  public @Nullable Range next() throws HuffException {
    int id = list.readByte();
    if (id == 0) {
      return null;
    }
    if (id > RangeKind.ALL.size()) {
      throw new HuffUnsupportedException("unknown range kind " + id, position);
    }
    RangeKind kind = RangeKind.ALL.get(id - 1);
    int gap = list.readVarint();
    int size = list.readVarint();
    int address = kind == RangeKind.APART ? 0 : list.readVarint();
    if (size < 1 || gap > blockSize - lastEnd - size || address >= Range.ADDRESSES) {
      throw corrupt("has a range outside the block");
    }
    lastEnd += gap + size;
    apartEnd += kind == RangeKind.APART ? size : 0;
    return new Range(kind, lastEnd - size, lastEnd, address);
  }

  /** Returns the bytes of the last range from an index in the block on, if it stands apart. */
  public ByteBuffer apartFrom(int index) {
    return ByteBuffer.wrap(bytes, apartEnd - (lastEnd - index), lastEnd - index);
  }

  /** Turns the prepared bytes of a block back into its own, in place. */
  public void restore(byte[] block, int start) throws HuffException {
    for (Range range; (range = next()) != null; ) {
      if (range.kind() == RangeKind.APART) {
        apartFrom(range.start()).get(block, start + range.start(), range.length());
      } else {
        range
            .kind()
            .convert(block, start + range.start(), start + range.end(), range.address(), false);
      }
    }
    rewind();
  }

  private HuffCorruptException corrupt(String reason) {
    return new HuffCorruptException("front " + reason, position);
  }
}
