package io.huffcodec.payload;

import io.huffcodec.bits.Bits;
import io.huffcodec.code.CodeTree;

/** The payload layouts and their ids. */
public final class Layout {
  /** One stream, packed from the high bit down. Holds any code. */
  public static final int ONE_STREAM = 1;

  /** Four streams, packed from the low bit up. Holds short codes for bytes. */
  public static final int FOUR_STREAMS = 2;

  /** The longest codeword in four streams: five of them fit one unaligned 8-byte access. */
  public static final int MAX_FOUR_STREAM_LENGTH = 11;

  static final int STREAMS = 4;
  static final int SIZE_FIELD_BYTES = 3;

  /** The last stream ends by itself and has no size field. */
  static final int SIZE_FIELDS_BYTES = (STREAMS - 1) * SIZE_FIELD_BYTES;

  /** Below this count the size fields and the larger decode table cost more than they gain. */
  private static final int MIN_FOUR_STREAM_COUNT = 2048;

  private static final char[] REVERSED = new char[1 << MAX_FOUR_STREAM_LENGTH];

  static {
    for (int i = 1; i < REVERSED.length; i++) {
      REVERSED[i] = (char) ((REVERSED[i >>> 1] >>> 1) | ((i & 1) << (MAX_FOUR_STREAM_LENGTH - 1)));
    }
  }

  private Layout() {}

  /** Returns the layout to write {@code count} bytes in. */
  public static int choose(CodeTree tree, int count) {
    boolean fits = tree.height() <= MAX_FOUR_STREAM_LENGTH;
    return fits && count >= MIN_FOUR_STREAM_COUNT ? FOUR_STREAMS : ONE_STREAM;
  }

  /** Returns the most bytes that a payload takes, with its layout id. */
  public static int maxBytes(int layout, long payloadBits) {
    int framing = layout == FOUR_STREAMS ? SIZE_FIELDS_BYTES + STREAMS - 1 : 0;
    return 1 + framing + Bits.toWholeBytes(payloadBits);
  }

  /** Returns the index of a stream's first symbol; for stream 4, the count. */
  static int streamStart(int stream, int count) {
    return (stream * count) >>> 2;
  }

  /** Turns the {@link CodeTree#span}s left of a leaf into its codeword, first bit lowest. */
  static int lowEndCodeword(long start) {
    return REVERSED[(int) (start >>> (CodeTree.MAX_DEPTH - MAX_FOUR_STREAM_LENGTH))];
  }
}
