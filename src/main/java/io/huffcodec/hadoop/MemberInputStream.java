package io.huffcodec.hadoop;

import io.huffcodec.HuffCompressorInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.io.compress.CompressionInputStream;

/** Reads members until the source ends, and again after each reset. */
final class MemberInputStream extends CompressionInputStream {
  private HuffCompressorInputStream members;
  private boolean closed;

  MemberInputStream(InputStream source) throws IOException {
    super(source);
    members = new HuffCompressorInputStream(source, true);
  }

  @Override
  public int read() throws IOException {
    return members.read();
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    return members.read(target, offset, length);
  }

  @Override
  public long skip(long count) throws IOException {
    return members.skip(count);
  }

  @Override
  public int available() throws IOException {
    return members.available();
  }

  /** Reads nothing, since a SequenceFile may refill the source only afterwards. */
  @Override
  public void resetState() {
    if (!closed) {
      members = new HuffCompressorInputStream(in, true);
    }
  }

  @Override
  public void close() throws IOException {
    closed = true;
    members.close();
  }
}
