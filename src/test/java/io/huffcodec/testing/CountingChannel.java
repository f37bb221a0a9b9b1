package io.huffcodec.testing;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A file in memory that counts its reads, as an object store counts requests. */
public final class CountingChannel extends SeekableInMemoryByteChannel {
  private int reads;
  private long bytes;

  public CountingChannel(byte[] file) {
    super(file);
  }

  @Override
  public int read(ByteBuffer target) throws IOException {
    reads++;
    int count = super.read(target);
    bytes += Math.max(count, 0);
    return count;
  }

  /** Returns the count of bytes read since the last call. */
  public long takeBytes() {
    long count = bytes;
    bytes = 0;
    return count;
  }

  /** Returns the count of reads since the last call. */
  public int takeReads() {
    int count = reads;
    reads = 0;
    return count;
  }
}
