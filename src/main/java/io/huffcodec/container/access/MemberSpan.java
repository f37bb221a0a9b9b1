package io.huffcodec.container.access;

import io.huffcodec.container.frame.BlockHead;
import io.huffcodec.container.frame.ChannelInput;
import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.container.frame.IndexedMember;
import io.huffcodec.container.frame.RecordReader;
import io.huffcodec.container.frame.RecordWriter;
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
final class MemberSpan {
  /**
   * At most one entry for this many bytes of the file, so that tiny blocks cannot fill the heap.
   */
  private static final int SPACING = 4096;

  /** The memory of a span with one entry, and of its place in the {@link BlockIndex}. */
  private static final int FIXED_BYTES = 256;

  /** One read from a marker then brings the first head of every group before the next marker. */
  private static final int READ_AHEAD = RecordWriter.SYNC_INTERVAL + ChannelInput.HEAD_BUFFER_BYTES;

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

  /** The blocks of the member, as its index counts them. */
  long blocks;

  private MemberSpan(boolean isStored, long end, MemoryBudget whole) {
    this.isStored = isStored;
    this.end = end;
    this.budget = whole.newPart();
    this.memory = budget.newAccount();
  }

  /** Hops over every head from the start of the file, which checks them all. */
  static MemberSpan hopped(
      SeekableByteChannel file, long end, DecoderSettings settings, MemoryBudget budget)
      throws IOException {
    MemberSpan span = new MemberSpan(false, end, budget);
    RecordReader records = settings.newHoppingReader(file, end);
    for (BlockHead head = new BlockHead(); records.next(head); records.skipBody(head)) {
      if (!head.isLinked()) {
        span.add(head.position(), span.size);
      }
      span.size = settings.addOutput(span.size, head);
    }
    return span;
  }

  /** Returns the member that ends at a position, or null unless it has an index that fits it. */
  static @Nullable MemberSpan stored(
      SeekableByteChannel file, long end, DecoderSettings settings, MemoryBudget budget)
      throws IOException {
    MemberSpan span = new MemberSpan(true, end, budget);
    span.add(0, 0);
    IndexedMember member = IndexedMember.endingAt(file, end, settings, span::add);
    if (member != null) {
      span.start = member.start();
      span.size = member.total();
      span.blocks = member.blocks();
    }
    if (member == null || !FrontCheck.passes(file, member, span, settings)) {
      span.budget.release();
      return null;
    }
    span.budget.newAccount().claim(FIXED_BYTES, end);
    return span;
  }

  int bufferBytes(DecoderSettings settings) {
    return settings.bufferBytes(Math.min(end - start, READ_AHEAD));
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
  void absorb(MemberSpan next) {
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

  long position(int entry) {
    return start + positions[entry];
  }

  boolean hasEntry(int entry) {
    return entry < entries;
  }

  /** Tells whether a block at a decoded offset lies between the entries that it should. */
  boolean isInPlace(BlockHead head, long blockOffset) {
    int next = entryFor(blockOffset) + 1;
    if (!isStored || !hasEntry(next)) {
      return true;
    }
    long bytesLeft = offset(next) - blockOffset - head.size();
    long roomLeft = position(next) - head.endPosition();
    return bytesLeft == 0 ? roomLeft == 0 : bytesLeft > 0 && roomLeft > 0;
  }

  /** Reads the first head at an entry, and returns the reader. */
  RecordReader enter(int entry, ChannelInput input, BlockHead head) throws IOException {
    long position = position(entry);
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
