package io.huffcodec.cli.decoding;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** Keeps in memory the last writes to it: enough of them to hold the last {@code wanted} bytes. */
final class Tail extends OutputStream {
  private final Deque<byte[]> writes = new ArrayDeque<>();
  private final long wanted;
  private final int memoryKib;
  private long size;

  Tail(long wanted, int memoryKib) {
    this.wanted = wanted;
    this.memoryKib = memoryKib;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] data, int offset, int length) throws IOException {
    size += length;
    if (Math.min(size, wanted) > 1024L * memoryKib) {
      throw new IOException(
          "the range would pass the memory limit, since this input allows no seeking from its end");
    }
    writes.add(Arrays.copyOfRange(data, offset, offset + length));
    while (!writes.isEmpty() && size - writes.element().length >= wanted) {
      size -= writes.remove().length;
    }
  }

  /** Returns the count of bytes that are kept, which may be more or fewer than wanted. */
  long size() {
    return size;
  }

  void writeTo(OutputStream out) throws IOException {
    for (byte[] write : writes) {
      out.write(write);
    }
  }
}
