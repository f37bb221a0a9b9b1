package io.huffcodec.segment;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.support.bits.BitReader;

/** Reads segments of one kind. It may keep scratch space, so it serves one thread. */
interface SegmentReader {
  /**
   * Reads the fields after the kind, and returns the segment's length.
   *
   * @param origin where the segment's sequence starts in {@code out}, or its block's history
   * @param start where the segment's bytes go
   * @param end where that block or sequence ends; nothing from there on is touched
   */
  int read(BitReader in, byte[] out, int origin, int start, int end) throws HuffException;

  static int readLength(BitReader in, int room) throws HuffCorruptException {
    int length = in.readVarint();
    if (length < 1 || length > room) {
      throw in.corrupt("segment length " + length + " is not from 1 to " + room);
    }
    return length;
  }

  static int readByteIn(BitReader in, String field, int least, int most)
      throws HuffCorruptException {
    int value = in.readByte();
    if (value < least || value > most) {
      throw in.corrupt(field + " " + value + " is not from " + least + " to " + most);
    }
    return value;
  }
}
