package io.huffcodec.container.access;

import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.support.memory.MemoryBudget;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Where groups lie in a file. It walks back from the end for as long as members have an intact
 * index, and hops over what is left before them.
 */
final class BlockIndex {
  private final NavigableMap<Long, MemberSpan> byOffset = new TreeMap<>();
  private long size;

  BlockIndex(SeekableByteChannel file, DecoderSettings settings, MemoryBudget budget)
      throws IOException {
    Deque<MemberSpan> spans = new ArrayDeque<>();
    long end = file.size();
    long spanned = end;
    for (MemberSpan span;
        (span = MemberSpan.stored(file, end, settings, budget)) != null;
        end = span.start) {
      if (end - span.start < MemberSpan.SPACING) {
        // Short members are hopped over together, so that they cannot fill the heap.
        span.release();
        continue;
      }
      if (end < spanned) {
        spans.addFirst(MemberSpan.hopped(file, end, spanned, settings, budget));
      }
      spans.addFirst(span);
      spanned = span.start;
    }
    if (spanned > 0 || spans.isEmpty()) {
      spans.addFirst(MemberSpan.hopped(file, 0, spanned, settings, budget));
    }
    for (MemberSpan span : spans) {
      span.offset = size;
      // This takes the place of an empty span before it.
      byOffset.put(size, span);
      size = settings.addOutput(size, span.size(), span.start);
    }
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
