package io.huffcodec.cli.decoding;

import java.io.IOException;
import java.io.OutputStream;

/** Passes on one stretch of the bytes that are written to it, and drops the others. */
final class Slice extends OutputStream {
  private final OutputStream out;
  private long toSkip;
  private long toPass;

  Slice(OutputStream out, long start, long length) {
    this.out = out;
    this.toSkip = start;
    this.toPass = length;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] data, int offset, int length) throws IOException {
    int skipped = (int) Math.min(toSkip, length);
    int passed = (int) Math.min(toPass, length - skipped);
    toSkip -= skipped;
    toPass -= passed;
    out.write(data, offset + skipped, passed);
  }
}
