package io.huffcodec.cli.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;

/** Writes a new file, and leaves holes for long runs of zeros. */
final class SparseOutputStream extends OutputStream {
  /** Holes come in aligned pieces of this size. Smaller ones would fragment the file. */
  private static final int PIECE = 32 * 1024;

  private static final byte[] ZEROS = new byte[PIECE];

  private final FileChannel file;
  private long length;

  SparseOutputStream(FileChannel file) {
    this.file = file;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] data, int offset, int count) throws IOException {
    long origin = length - offset;
    int end = offset + count;
    int unwritten = offset;
    for (int at = offset; at < end; ) {
      int size = Math.min(end - at, PIECE - (int) ((origin + at) % PIECE));
      if (Arrays.equals(data, at, at + size, ZEROS, 0, size)) {
        writeAt(origin + unwritten, ByteBuffer.wrap(data, unwritten, at - unwritten));
        unwritten = at + size;
      }
      at += size;
    }
    writeAt(origin + unwritten, ByteBuffer.wrap(data, unwritten, end - unwritten));
    length += count;
  }

  /** Gives a file that ends in a hole its full length. */
  void finish() throws IOException {
    if (file.size() < length) {
      writeAt(length - 1, ByteBuffer.allocate(1));
    }
  }

  private void writeAt(long position, ByteBuffer bytes) throws IOException {
    for (long at = position; bytes.hasRemaining(); ) {
      at += file.write(bytes, at);
    }
  }
}
