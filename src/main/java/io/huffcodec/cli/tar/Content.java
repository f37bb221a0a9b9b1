package io.huffcodec.cli.tar;

import io.huffcodec.support.report.Loss;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.input.BoundedInputStream;

/** The decoded bytes of an input, and the places in them that salvage has lost. */
final class Content {
  /** {@link Long#MAX_VALUE} where it is not known. */
  final long size;

  private final IOFunction<Long, InputStream> streamAt;

  /** The start and end of each range of zeros that stands for lost bytes. */
  private final NavigableMap<Long, Long> lost = new TreeMap<>();

  /** Where an unknown count of bytes is missing. */
  private final NavigableSet<Long> cuts = new TreeSet<>();

  Content(SeekableByteChannel channel) throws IOException {
    size = channel.size();
    streamAt =
        offset -> {
          if (offset > size) {
            throw new EOFException();
          }
          return Channels.newInputStream(channel.position(offset));
        };
  }

  /** Such content cannot go back. */
  Content(InputStream stream) throws IOException {
    size = Long.MAX_VALUE;
    BoundedInputStream counted = BoundedInputStream.builder().setInputStream(stream).get();
    streamAt =
        offset -> {
          counted.skipNBytes(offset - counted.getCount());
          return counted;
        };
  }

  /**
   * Returns a stream that reads no further ahead than it is asked to.
   *
   * @throws EOFException if the content ends before {@code start}
   */
  InputStream from(long start) throws IOException {
    return streamAt.apply(start);
  }

  void add(Loss loss) {
    if (loss.lostBytes() == Loss.UNKNOWN) {
      cuts.add(loss.outputOffset());
    } else if (loss.lostBytes() > 0) {
      lost.put(loss.outputOffset(), loss.outputOffset() + loss.lostBytes());
    }
  }

  boolean isIntact(long start, long end) {
    return intactSince(end) <= start;
  }

  /** Returns the start of the intact bytes before {@code end}, which is past it inside a loss. */
  long intactSince(long end) {
    Map.Entry<Long, Long> range = lost.lowerEntry(end);
    Long cut = cuts.lower(end);
    return Math.max(range == null ? 0 : range.getValue(), cut == null ? 0 : cut);
  }

  /** Returns the first cut from {@code offset} on, or else {@link Long#MAX_VALUE}. */
  long nextCut(long offset) {
    Long cut = cuts.ceiling(offset);
    return cut == null ? Long.MAX_VALUE : cut;
  }
}
