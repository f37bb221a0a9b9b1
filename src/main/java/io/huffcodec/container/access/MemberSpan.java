package io.huffcodec.container.access;

import io.huffcodec.container.frame.BlockHead;
import io.huffcodec.container.frame.Chain;
import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.container.frame.IndexEntry;
import io.huffcodec.container.frame.IndexedMember;
import io.huffcodec.container.frame.Marker;
import io.huffcodec.container.frame.RecordReader;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.support.memory.MemoryBudget;
import io.huffcodec.support.memory.MemoryBudget.Account;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whole members of a file that follow one another, and the places in them to start decoding. */
final class MemberSpan {
  /** Entries lie at least this far apart, so that tiny blocks cannot fill the heap. */
  static final int SPACING = DecoderSettings.SHORT_MEMBER_BYTES;

  /** The memory of a span, of its first and last entries, and of its place in the index. */
  private static final int FIXED_BYTES = 256;

  private static final long LARGE_BLOCK_BYTES = 1 << 20;

  /** Whether entries are markers that a stored index claims, and not heads that were checked. */
  final boolean isStored;

  /**
   * Whether a long read saves several short ones. Of large blocks, only the fronts may be wanted.
   */
  boolean readsAhead;

  private final Account memory;

  /** The last stands after all blocks. A chain that was hopped runs on from member to member. */
  private final List<IndexEntry> entries = new ArrayList<>();

  // Where it starts in the file, and in the decoded bytes.
  long start;
  long offset;

  private MemberSpan(boolean isStored, MemoryBudget budget) {
    this.isStored = isStored;
    this.memory = budget.newAccount();
  }

  /** Hops over every head in a range of the file, which checks them all. */
  static MemberSpan hopped(
      SeekableByteChannel file, long start, long end, DecoderSettings settings, MemoryBudget budget)
      throws IOException {
    MemberSpan span = new MemberSpan(false, budget);
    span.start = start;
    RecordReader records = settings.newHoppingReader(file, start, end);
    int chain = 0;
    long size = 0;
    for (BlockHead head = new BlockHead(); records.next(head); records.skipBody(head)) {
      if (!head.isLinked()) {
        span.add(new IndexEntry(chain, head.position() - start, size, head.version()));
      }
      chain = Chain.next(chain, head);
      size = settings.addOutput(size, head);
    }
    span.entries.add(new IndexEntry(chain, end - start, size, Marker.VERSION));
    return span;
  }

  /** Returns the member that ends at a position, or null unless it has an index that fits it. */
  static @Nullable MemberSpan stored(
      SeekableByteChannel file, long end, DecoderSettings settings, MemoryBudget budget)
      throws IOException {
    MemberSpan span = new MemberSpan(true, budget);
    span.add(IndexEntry.FIRST);
    IndexedMember member = IndexedMember.endingAt(file, end, settings, span::add);
    if (member == null) {
      span.release();
      return null;
    }
    span.start = member.start();
    span.readsAhead =
        member.last().offset() <= LARGE_BLOCK_BYTES * member.blocks()
            || member.last().position() <= SPACING * member.blocks();
    span.entries.add(member.last());
    return span;
  }

  void release() {
    memory.release();
  }

  private void add(IndexEntry entry) throws HuffLimitException {
    if (entries.isEmpty() || entry.position() - last().position() >= SPACING) {
      memory.claim(FIXED_BYTES + (long) IndexEntry.BYTES * entries.size(), entry.position());
      entries.add(entry);
    }
  }

  private IndexEntry last() {
    return entries.get(entries.size() - 1);
  }

  /** Returns the count of decoded bytes. */
  long size() {
    return last().offset();
  }

  /** Returns the two entries between which a decoded offset of the file lies. */
  List<IndexEntry> entriesAround(long wanted) {
    IndexEntry key = new IndexEntry(0, 0, wanted - offset, 0);
    int found =
        Collections.binarySearch(entries, key, Comparator.comparingLong(IndexEntry::offset));
    int before = found >= 0 ? found : -found - 2;
    return entries.subList(before, before + 2);
  }
}
