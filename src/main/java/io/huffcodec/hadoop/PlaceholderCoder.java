package io.huffcodec.hadoop;

import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.Compressor;
import org.apache.hadoop.io.compress.Decompressor;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for a compressor or a decompressor, since the streams keep their own state. Given null
 * instead, Hadoop would write and read map output uncompressed.
 */
final class PlaceholderCoder implements Compressor, Decompressor {
  @Override
  public void reset() {}

  @Override
  public void reinit(@Nullable Configuration configuration) {}

  @Override
  public void end() {}

  @Override
  public void setInput(byte[] data, int offset, int length) {
    throw streamsOnly();
  }

  @Override
  public void setDictionary(byte[] data, int offset, int length) {
    throw streamsOnly();
  }

  @Override
  public boolean needsInput() {
    throw streamsOnly();
  }

  @Override
  public int compress(byte[] target, int offset, int length) {
    throw streamsOnly();
  }

  @Override
  public void finish() {
    throw streamsOnly();
  }

  /** TFile and HBase ask this of whatever they borrow, to check that it is fresh. */
  @Override
  public boolean finished() {
    return false;
  }

  @Override
  public long getBytesRead() {
    throw streamsOnly();
  }

  @Override
  public long getBytesWritten() {
    throw streamsOnly();
  }

  @Override
  public boolean needsDictionary() {
    throw streamsOnly();
  }

  @Override
  public int decompress(byte[] target, int offset, int length) {
    throw streamsOnly();
  }

  @Override
  public int getRemaining() {
    throw streamsOnly();
  }

  private static UnsupportedOperationException streamsOnly() {
    return new UnsupportedOperationException(
        "use HuffCodec.createOutputStream or createInputStream: huff codes only through streams");
  }
}
