package io.huffcodec.container.frame;

import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;
import java.util.Arrays;
import java.util.zip.CRC32C;

/** Notes where a member's sync records stand, and ends the member with their index. */
final class IndexWriter {
  /** These fit {@link IndexReader#MAX_LENGTH}, since their steps add up to less than 2^63. */
  static final int MAX_ENTRIES = 1 << 16;

  private long[] positions = new long[1];
  private long[] offsets = new long[1];
  private int entries;
  private long syncs;

  /** Every {@code stride}-th sync record has an entry. */
  private long stride = 1;

  /** Returns the most that an index adds to the end record of a member of under 2 GiB. */
  static long maxLength(long syncs) {
    return 1 + 3 * Integer.BYTES + (1 + Math.min(syncs, MAX_ENTRIES)) * (5 + 5);
  }

  void restart() {
    entries = 0;
    syncs = 0;
    stride = 1;
  }

  void addSync(long position, long offset) {
    if (entries == MAX_ENTRIES) {
      dropEveryOther();
    }
    if (++syncs % stride != 0) {
      return;
    }
    if (entries == positions.length) {
      positions = Arrays.copyOf(positions, 2 * entries);
      offsets = Arrays.copyOf(offsets, 2 * entries);
    }
    positions[entries] = position;
    offsets[entries++] = offset;
  }

  private void dropEveryOther() {
    entries /= 2;
    stride *= 2;
    for (int i = 0; i < entries; i++) {
      positions[i] = positions[2 * i + 1];
      offsets[i] = offsets[2 * i + 1];
    }
  }

  /** Writes the whole record, which stands at a position in its member. */
  void write(BitWriter out, long position, long blocks, long total, int chain, CRC32C crc) {
    int start = out.position();
    out.writeByte(Tag.INDEXED_END);
    out.writeInt(0);
    int index = out.position();
    out.writeVarint(position);
    out.writeVarint(blocks);
    for (int i = 0; i < entries; i++) {
      out.writeVarint(positions[i] - (i == 0 ? 0 : positions[i - 1]));
      out.writeVarint(offsets[i] - (i == 0 ? 0 : offsets[i - 1]));
    }
    int length = out.position() - index;
    out.writeInt(length);
    int check = out.position();
    out.writeInt(0);
    out.writeByte(Tag.INDEXED_END);
    out.writeVarint(total);
    out.writeInt(chain);

    Bytes.putInt(out.array(), index - Integer.BYTES, length);
    crc.reset();
    crc.update(out.array(), start, check - start);
    crc.update(out.array(), check + Integer.BYTES, out.position() - check - Integer.BYTES);
    Bytes.putInt(out.array(), check, (int) crc.getValue());
  }
}
