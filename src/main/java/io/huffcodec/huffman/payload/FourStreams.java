package io.huffcodec.huffman.payload;

import io.huffcodec.huffman.code.CodeTree;

/** What the encoder and the decoder of four streams agree on. */
final class FourStreams {
  /** Five such codewords fit one unaligned 8-byte access. */
  static final int MAX_LENGTH = 11;

  static final int STREAMS = 4;
  static final int SIZE_FIELD_BYTES = 3;

  /** The last stream ends by itself and has no size field. */
  static final int SIZE_FIELDS_BYTES = (STREAMS - 1) * SIZE_FIELD_BYTES;

  /** The size fields, and the padding of all streams but one. */
  static final int FRAMING_BYTES = SIZE_FIELDS_BYTES + STREAMS - 1;

  private static final char[] REVERSED = new char[1 << MAX_LENGTH];

  static {
    for (int i = 1; i < REVERSED.length; i++) {
      REVERSED[i] = (char) ((REVERSED[i >>> 1] >>> 1) | ((i & 1) << (MAX_LENGTH - 1)));
    }
  }

  private FourStreams() {}

  /** Returns the index of a stream's first symbol; for stream 4, the count. */
  static int streamStart(int stream, int count) {
    return (stream * count) >>> 2;
  }

  /** Turns the {@link CodeTree#span}s left of a leaf into its codeword, first bit lowest. */
  static int lowEndCodeword(long start) {
    return REVERSED[(int) (start >>> (CodeTree.MAX_DEPTH - MAX_LENGTH))];
  }
}
