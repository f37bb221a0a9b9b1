package io.huffcodec.access;

import io.huffcodec.format.HuffLimitException;
import io.huffcodec.frame.BlockHead;
import io.huffcodec.frame.ChannelInput;
import io.huffcodec.frame.DecoderSettings;
import io.huffcodec.frame.RecordReader;
import io.huffcodec.memory.MemoryBudget;
import io.huffcodec.memory.MemoryBudget.Account;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;

/** Where groups lie in a file. Built by hopping over every head, which checks them all. */
final class BlockIndex {
  /**
   * At most one entry for this many bytes of the file, so that tiny blocks cannot fill the heap.
   */
  private static final int SPACING = 4096;

  private long[] positions = new long[16];
  private long[] offsets = new long[16];
  private int entries;
  private long size;

  BlockIndex(SeekableByteChannel channel, DecoderSettings settings, MemoryBudget budget)
      throws IOException {
    Account memory = budget.newAccount();
    RecordReader records = settings.newRecordReader(new ChannelInput(channel, 0), true);
    for (BlockHead head = new BlockHead(); records.next(head); records.skipBody(head)) {
      if (entries == 0
          || (!head.isLinked() && head.position() - positions[entries - 1] >= SPACING)) {
        add(head.position(), memory);
      }
      size = settings.addOutput(size, head);
    }
  }

  private void add(long position, Account memory) throws HuffLimitException {
    if (entries == positions.length) {
      // Two arrays of twice the length, and one of the old ones while it is copied.
      memory.claim(5L * Long.BYTES * entries, position);
      positions = Arrays.copyOf(positions, 2 * entries);
      offsets = Arrays.copyOf(offsets, 2 * entries);
    }
    positions[entries] = position;
    offsets[entries++] = size;
  }

  /** Returns the decoded size of the whole file. */
  long size() {
    return size;
  }

  /** Returns the last entry at or before a decoded offset. */
  int entryFor(long offset) {
    int found = Arrays.binarySearch(offsets, 0, entries, offset);
    return found >= 0 ? found : -found - 2;
  }

  long position(int entry) {
    return positions[entry];
  }

  long offset(int entry) {
    return offsets[entry];
  }
}
