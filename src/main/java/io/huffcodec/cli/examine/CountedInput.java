package io.huffcodec.cli.examine;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.ProxyInputStream;

/** Counts the bytes taken from a source that cannot seek, and skips by reading. */
final class CountedInput extends ProxyInputStream {
  private long count;

  CountedInput(InputStream source) {
    super(source);
  }

  long count() {
    return count;
  }

  @Override
  protected void afterRead(int bytes) {
    count += Math.max(bytes, 0);
  }

  /** A buffered stream's own skip may stop short. */
  @Override
  public long skip(long bytes) throws IOException {
    return IOUtils.skip(this, bytes);
  }
}
