package io.huffcodec.container.frame;

import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;

/** Notes where a member's sync records stand, and ends the member with their index. */
final class IndexWriter {
  /** These fit {@link IndexReader#MAX_LENGTH}, since their steps add up to less than 2^63. */
  static final int MAX_ENTRIES = 1 << 15;

  private final List<IndexEntry> entries = new ArrayList<>();

  /** The chain after the member's first block. */
  int firstChain;

  private long syncs;

  /** Every {@code stride}-th sync record has an entry. */
  private long stride = 1;

  /** Returns the most that an index adds to the end record of a member of under 2 GiB. */
  static long maxLength(long syncs) {
    return 1 + 3 * Integer.BYTES + (1 + Math.min(syncs, MAX_ENTRIES)) * (Integer.BYTES + 5 + 5);
  }

  void restart() {
    entries.clear();
    firstChain = 0;
    syncs = 0;
    stride = 1;
  }

  void addSync(int chain, long position, long offset) {
    if (entries.size() == MAX_ENTRIES) {
      dropEveryOther();
    }
    if (++syncs % stride == 0) {
      entries.add(new IndexEntry(chain, position, offset, Marker.VERSION));
    }
  }

  private void dropEveryOther() {
    stride *= 2;
    for (int i = 0; i < MAX_ENTRIES / 2; i++) {
      entries.set(i, entries.get(2 * i + 1));
    }
    entries.subList(MAX_ENTRIES / 2, MAX_ENTRIES).clear();
  }

  /** Writes the whole record, which stands at a position in its member. */
  void write(BitWriter out, long position, long blocks, long total, int chain, CRC32C crc) {
    int start = out.position();
    out.writeByte(Tag.INDEXED_END);
    out.writeInt(0);
    int index = out.position();
    out.writeInt(firstChain);
    out.writeVarint(position);
    out.writeVarint(blocks);
    IndexEntry before = IndexEntry.FIRST;
    for (IndexEntry entry : entries) {
      out.writeInt(entry.chain());
      out.writeVarint(entry.position() - before.position());
      out.writeVarint(entry.offset() - before.offset());
      before = entry;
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
