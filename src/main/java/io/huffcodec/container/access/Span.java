package io.huffcodec.container.access;

import io.huffcodec.container.frame.BlockHead;
import io.huffcodec.container.frame.ChannelInput;
import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.container.frame.IndexedMember;
import io.huffcodec.container.frame.RecordReader;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.format.HuffTruncatedException;
import io.huffcodec.format.NotHuffException;
import io.huffcodec.support.memory.MemoryBudget;
import io.huffcodec.support.memory.MemoryBudget.Account;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Whole members of a file that follow one another, and the places in them to start decoding. */
final class Span {
  /**
   * At most one entry for this many bytes of the file, so that tiny blocks cannot fill the heap.
   */
  private static final int SPACING = 4096;

  /** A span with one entry, and its place in the index. */
  private static final int FIXED_BYTES = 256;

  /** Whether entries are markers that a stored index claims, and not heads that were checked. */
  final boolean isStored;

  private final MemoryBudget budget;
  private final Account memory;

  // Where it lies in the file, and in the decoded bytes.
  long start;
  long end;
  long offset;
  long size;

  // Both count from the span's start.
  private long[] positions = new long[1];
  private long[] offsets = new long[1];
  private int entries;

  private Span(boolean isStored, long end, MemoryBudget whole) {
    this.isStored = isStored;
    this.end = end;
    this.budget = whole.newPart();
    this.memory = budget.newAccount();
  }

  /** Hops over every head from the start of the file, which checks them all. */
  static Span hopped(
      SeekableByteChannel file, long end, DecoderSettings settings, MemoryBudget budget)
      throws IOException {
    Span span = new Span(false, end, budget);
    RecordReader records = settings.newHoppingReader(file, end);
    for (BlockHead head = new BlockHead(); records.next(head); records.skipBody(head)) {
      if (!head.isLinked()) {
        span.add(head.position(), span.size);
      }
      span.size = settings.addOutput(span.size, head);
    }
    return span;
  }

  /** Returns the member that ends at a position, or null unless it has an intact index. */
  static @Nullable Span stored(
      SeekableByteChannel file, long end, DecoderSettings settings, MemoryBudget budget)
      throws IOException {
    Span span = new Span(true, end, budget);
    span.add(0, 0);
    IndexedMember member = IndexedMember.endingAt(file, end, settings, span::add);
    if (member == null) {
      span.budget.release();
      return null;
    }
    span.budget.newAccount().claim(FIXED_BYTES, end);
    span.start = member.start();
    span.size = member.total();
    return span;
  }

  private void add(long position, long entryOffset) throws HuffLimitException {
    if (entries > 0 && position - positions[entries - 1] < SPACING) {
      return;
    }
    if (entries == positions.length) {
      // Two arrays of twice the length, and one of the old ones while it is copied.
      memory.claim(5L * Long.BYTES * entries, position);
      positions = Arrays.copyOf(positions, 2 * entries);
      offsets = Arrays.copyOf(offsets, 2 * entries);
    }
    positions[entries] = position;
    offsets[entries++] = entryOffset;
  }

  /** Takes in the span that follows, whose blocks are then reached by hopping. */
  void absorb(Span next) {
    end = next.end;
    size += next.size;
    next.budget.release();
  }

  /** Returns the last entry at or before a decoded offset of the file. */
  int entryFor(long wanted) {
    int found = Arrays.binarySearch(offsets, 0, entries, wanted - offset);
    return found >= 0 ? found : -found - 2;
  }

  /** Returns the decoded offset of an entry in the file. */
  long offset(int entry) {
    return offset + offsets[entry];
  }

  /** Reads the first head at an entry, and returns the reader. */
  RecordReader enter(int entry, ChannelInput input, BlockHead head) throws IOException {
    long position = start + positions[entry];
    RecordReader reader = RecordReader.hopping(input, position, isStored);
    try {
      // Only a block after a sync record can state an offset above 0.
      if (reader.next(head) && (!isStored || head.offset() == offsets[entry])) {
        return reader;
      }
    } catch (NotHuffException noMarker) {
      // Refused below, as the index's fault.
    }
    throw mismatch(position);
  }

  /** Returns the refusal of blocks that are not where opening the file found them to be. */
  HuffException mismatch(long position) {
    return isStored
        ? new HuffCorruptException("index does not match the blocks", position)
        : new HuffTruncatedException("file has changed since it was opened", position);
  }
}
