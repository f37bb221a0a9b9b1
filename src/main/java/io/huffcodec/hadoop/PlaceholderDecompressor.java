package io.huffcodec.hadoop;

import org.apache.hadoop.io.compress.Decompressor;

/**
 * Stands in for a decompressor, since the streams keep their own state. Given null instead, Hadoop
 * would read map output as if it were not compressed.
 */
final class PlaceholderDecompressor implements Decompressor {
  @Override
  public void reset() {}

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
  public boolean needsDictionary() {
    throw streamsOnly();
  }

  @Override
  public int decompress(byte[] target, int offset, int length) {
    throw streamsOnly();
  }

  /** TFile and HBase ask this of whatever they borrow, to check that it is fresh. */
  @Override
  public boolean finished() {
    return false;
  }

  @Override
  public int getRemaining() {
    throw streamsOnly();
  }

  private static UnsupportedOperationException streamsOnly() {
    return new UnsupportedOperationException(
        "use HuffCodec.createInputStream: huff has no decompressor apart from its streams");
  }
}
