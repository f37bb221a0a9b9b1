package io.huffcodec.container.access;

import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.support.memory.MemoryBudget;
import io.huffcodec.support.report.Totals;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Where groups lie in a file. It walks back from the end for as long as members have an intact
 * index, and hops over what is left before them.
 */
public final class BlockIndex {
  /** Members share a span up to this length, so that tiny ones cannot fill the heap. */
  private static final int SHARED_BYTES = 64 * 1024;

  private final NavigableMap<Long, MemberSpan> byOffset = new TreeMap<>();
  private long size;

  BlockIndex(SeekableByteChannel file, DecoderSettings settings, MemoryBudget budget)
      throws IOException {
    Deque<MemberSpan> spans = new ArrayDeque<>();
    long end = file.size();
    for (MemberSpan span;
        (span = MemberSpan.stored(file, end, settings, budget)) != null;
        end = span.start) {
      if (!spans.isEmpty() && spans.getFirst().end - span.start <= SHARED_BYTES) {
        span.absorb(spans.removeFirst());
      }
      spans.addFirst(span);
    }
    if (end > 0 || spans.isEmpty()) {
      spans.addFirst(MemberSpan.hopped(file, end, settings, budget));
    }
    for (MemberSpan span : spans) {
      span.offset = size;
      // This takes the place of an empty span before it.
      byOffset.put(size, span);
      size = settings.addOutput(size, span.size, span.start);
    }
  }

  /** Returns what the index of the member that ends at a position says, if it has a usable one. */
  public static @Nullable Totals indexedMemberEndingAt(
      SeekableByteChannel file, long end, DecoderSettings settings) throws IOException {
    MemberSpan span = MemberSpan.stored(file, end, settings, MemoryBudget.unlimited());
    return span == null ? null : new Totals(end - span.start, span.size, 1, span.blocks, 0);
  }

  /** Returns the decoded size of the whole file. */
  long size() {
    return size;
  }

  /** Returns the span that holds a decoded offset below the size. */
  MemberSpan spanFor(long offset) {
    return Objects.requireNonNull(byOffset.floorEntry(offset)).getValue();
  }
}
