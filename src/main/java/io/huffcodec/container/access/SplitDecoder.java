package io.huffcodec.container.access;

import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.container.frame.Marker;
import io.huffcodec.container.frame.RecordReader;
import io.huffcodec.container.stream.StreamDecoder;
import io.huffcodec.container.stream.Threading;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Decodes one split of a file. A split owns the data from each marker that starts in its range up
 * to the next marker, and goes on past what it owns for as long as it is read.
 */
public final class SplitDecoder {
  private static final int SCAN_BYTES = 16 * 1024;

  private final long end;

  // Both null if the split owns nothing.
  private final @Nullable RecordReader records;
  private final @Nullable StreamDecoder decoder;

  private boolean pastEnd;

  /** Finds the first marker from {@code start}, where the source stands, to before {@code end}. */
  public SplitDecoder(InputStream source, long start, long end, DecoderSettings settings)
      throws IOException {
    this.end = end;
    this.records = start == 0 ? atFileStart(source, end) : scan(source, start, end);
    if (records != null) {
      records.setSkipsPadding(settings.user().skipsPadding);
    }
    this.decoder = records == null ? null : new StreamDecoder(records, settings, Threading.NONE);
  }

  /** Returns from 1 to {@code length} bytes, all of one block, or -1 at the end of the file. */
  public int read(byte[] target, int start, int length) throws IOException {
    if (decoder == null) {
      return -1;
    }
    int count = decoder.read(target, start, length);
    pastEnd |= count > 0 && decoder.entryPoint() >= end;
    return count;
  }

  /** Returns the position in the file, capped at {@code end} until a byte not owned is read. */
  public long position() {
    if (records == null) {
      return end;
    }
    return pastEnd ? records.position() : Math.min(records.position(), end);
  }

  private static @Nullable RecordReader atFileStart(InputStream source, long end)
      throws IOException {
    // An empty range owns nothing, but it is the only split that an empty file gets.
    return end == 0 && source.read() >= 0 ? null : new RecordReader(source, true);
  }

  private static @Nullable RecordReader scan(InputStream source, long start, long end)
      throws IOException {
    int overlap = Marker.MAGIC_LENGTH - 1;
    byte[] scanned = new byte[overlap + SCAN_BYTES];
    int held = 0;
    for (long position = start; position < end; position += SCAN_BYTES) {
      int wanted = overlap + (int) Math.min(end - position, SCAN_BYTES);
      held += IOUtils.read(source, scanned, held, wanted - held);
      int at = Marker.find(scanned, 0, held);
      if (at != Marker.NOT_FOUND) {
        PushbackInputStream rest = new PushbackInputStream(source, held - at);
        rest.unread(scanned, at, held - at);
        return RecordReader.atEntryPoint(rest, position + at);
      }
      if (held < scanned.length) {
        break;
      }
      System.arraycopy(scanned, SCAN_BYTES, scanned, 0, overlap);
      held = overlap;
    }
    return null;
  }
}
