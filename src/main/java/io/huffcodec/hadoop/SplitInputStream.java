package io.huffcodec.hadoop;

import io.huffcodec.container.access.SplitDecoder;
import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.settings.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Seekable;
import org.apache.hadoop.io.compress.SplitCompressionInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads one split of a file.
 *
 * <p>Hadoop's line readers drop their first line unless they start at 0, and go on while the
 * position is at most the end. The position passes the end with the first byte of a later split, so
 * each reader ends with the line that the next one drops, and the codec need not know of lines.
 *
 * <p>The same overlap finds damage between splits: a marker that one split's scan misses lies in
 * the path of the split before it.
 */
final class SplitInputStream extends SplitCompressionInputStream {
  private final Seekable file;
  private final DecoderSettings settings;
  private final byte[] oneByte = new byte[1];
  private long scanStart;
  private final @Nullable Configuration configuration;
  private boolean closed;

  /** Null until the first read. */
  private @Nullable SplitDecoder decoder;

  SplitInputStream(InputStream source, long start, long end, @Nullable Configuration configuration)
      throws IOException {
    super(source, start, end);
    Settings limited = new Settings();
    limited.memoryLimitKib = CodecProperties.memoryLimitKib(configuration);
    this.configuration = configuration;
    settings = new DecoderSettings(limited);
    if (start < 0 || end < start) {
      throw new IllegalArgumentException("a split cannot run from " + start + " to " + end);
    }
    if (!(source instanceof Seekable seekable)) {
      throw new IOException("a split needs a Seekable stream, not " + source.getClass().getName());
    }
    file = seekable;

    scanStart = start;
  }

  @Override
  public int read() throws IOException {
    return read(oneByte, 0, 1) < 0 ? -1 : oneByte[0] & 0xFF;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, target.length);
    if (closed) {
      throw new IOException("stream is closed");
    }
    try {
      return length == 0 ? 0 : decoder().read(target, offset, length);
    } catch (HuffLimitException e) {
      throw CodecProperties.reworded(e, configuration);
    }
  }

  @Override
  public long getPos() {
    return decoder == null ? scanStart : decoder.position();
  }

  /** Starts anew at the first marker from where the file now stands. */
  @Override
  public void resetState() throws IOException {
    scanStart = file.getPos();
    decoder = null;
  }

  @Override
  public void close() throws IOException {
    closed = true;
    super.close();
  }

  private SplitDecoder decoder() throws IOException {
    if (decoder == null) {
      file.seek(scanStart);
      decoder = new SplitDecoder(in, scanStart, getAdjustedEnd(), settings);
    }
    return decoder;
  }
}
