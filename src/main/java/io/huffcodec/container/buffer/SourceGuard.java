package io.huffcodec.container.buffer;

import io.huffcodec.container.frame.Checksum;
import io.huffcodec.support.bits.Empty;

/**
 * Reads a source that has no array, and notices if filling the target has written over it. Java
 * cannot tell whether two such buffers are views of one memory, or mappings of one file. So the
 * checksum of the source before the call is compared with that of the bytes as they were read.
 */
final class SourceGuard {
  private static final int CHUNK = 8192;

  private final Region source;
  private final Checksum checksum = new Checksum();
  private byte[] chunk = Empty.BYTES;
  private boolean isWatching;
  private int original;

  SourceGuard(Region source) {
    this.source = source;
  }

  /** Starts a call, before anything is read or written. */
  void start(boolean mayBeOverwritten) {
    isWatching = mayBeOverwritten;
    if (isWatching) {
      readAll();
      original = checksum.value();
    }
    rewind();
  }

  void rewind() {
    source.rewind();
    checksum.reset();
  }

  void get(byte[] data, int offset, int count) {
    source.get(data, offset, count);
    if (isWatching) {
      checksum.update(data, offset, count);
    }
  }

  /** Checks what was read, once that is the whole source. */
  void requireReadIntact() {
    if (isWatching && checksum.value() != original) {
      throw Region.overlap();
    }
  }

  /** Checks the source as it is now. */
  void requireIntact() {
    if (isWatching) {
      readAll();
      requireReadIntact();
    }
  }

  private void readAll() {
    if (chunk.length == 0) {
      chunk = new byte[CHUNK];
    }
    rewind();
    while (source.remaining() > 0) {
      get(chunk, 0, Math.min(source.remaining(), CHUNK));
    }
  }
}
