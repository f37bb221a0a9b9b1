package io.huffcodec.cli.decoding;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;

/** Holds the end of a stream in memory. */
final class Tail {
  private static final int PIECE = 8192;

  private Tail() {}

  /** Reads all of {@code in}, and returns its last {@code wanted} bytes, or all if it has fewer. */
  static InputStream of(InputStream in, long wanted, int memoryKib) throws IOException {
    Deque<InputStream> pieces = new ArrayDeque<>();
    long size = 0;
    for (byte[] piece = in.readNBytes(PIECE); piece.length > 0; piece = in.readNBytes(PIECE)) {
      pieces.add(new ByteArrayInputStream(piece));
      size += piece.length;
      while (size > wanted) {
        size -= pieces.element().skip(size - wanted);
        if (pieces.element().available() == 0) {
          pieces.remove();
        }
      }
      if (size > 1024L * memoryKib) {
        throw new IOException(
            "the range would pass the memory limit, since this input allows no seeking from its end");
      }
    }
    return new SequenceInputStream(Collections.enumeration(pieces));
  }
}
