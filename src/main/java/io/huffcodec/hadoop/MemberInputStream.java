package io.huffcodec.hadoop;

import io.huffcodec.HuffCompressorInputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.format.HuffLimitException;
import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.CompressionInputStream;
import org.jspecify.annotations.Nullable;

/** Reads members until the source ends, and again after each reset. */
final class MemberInputStream extends CompressionInputStream {
  private final HuffParameters parameters;
  private HuffCompressorInputStream members;
  private final @Nullable Configuration configuration;
  private boolean closed;

  MemberInputStream(InputStream source, @Nullable Configuration configuration) throws IOException {
    super(source);
    this.configuration = configuration;
    parameters =
        HuffParameters.builder()
            .memoryLimitKiB(CodecProperties.memoryLimitKib(configuration))
            .build();
    members = new HuffCompressorInputStream(source, true, parameters);
  }

  @Override
  public int read() throws IOException {
    try {
      return members.read();
    } catch (HuffLimitException e) {
      throw CodecProperties.reworded(e, configuration);
    }
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    try {
      return members.read(target, offset, length);
    } catch (HuffLimitException e) {
      throw CodecProperties.reworded(e, configuration);
    }
  }

  @Override
  public long skip(long count) throws IOException {
    try {
      return members.skip(count);
    } catch (HuffLimitException e) {
      throw CodecProperties.reworded(e, configuration);
    }
  }

  @Override
  public int available() throws IOException {
    return members.available();
  }

  /** Reads nothing, since a SequenceFile may refill the source only afterwards. */
  @Override
  public void resetState() {
    if (!closed) {
      members = new HuffCompressorInputStream(in, true, parameters);
    }
  }

  @Override
  public void close() throws IOException {
    closed = true;
    members.close();
  }
}
