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
  /** Members share a span up to this length, so that tiny ones cannot fill the heap. */
  private static final int SHARED_BYTES = 64 * 1024;

  private final NavigableMap<Long, Span> byOffset = new TreeMap<>();
  private long size;

  BlockIndex(SeekableByteChannel file, DecoderSettings settings, MemoryBudget budget)
      throws IOException {
    Deque<Span> spans = new ArrayDeque<>();
    long end = file.size();
    for (Span span; (span = Span.stored(file, end, settings, budget)) != null; end = span.start) {
      if (!spans.isEmpty() && spans.getFirst().end - span.start <= SHARED_BYTES) {
        span.absorb(spans.removeFirst());
      }
      spans.addFirst(span);
    }
    if (end > 0 || spans.isEmpty()) {
      spans.addFirst(Span.hopped(file, end, settings, budget));
    }
    for (Span span : spans) {
      span.offset = size;
      // This takes the place of an empty span before it.
      byOffset.put(size, span);
      size = settings.addOutput(size, span.size, span.start);
    }
  }

  /** Returns the decoded size of the whole file. */
  long size() {
    return size;
  }

  /** Returns the span that holds a decoded offset below the size. */
  Span spanFor(long offset) {
    return Objects.requireNonNull(byOffset.floorEntry(offset)).getValue();
  }
}
