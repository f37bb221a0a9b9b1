package io.huffcodec.frame;

import io.huffcodec.bits.Bytes;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffTruncatedException;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.IOUtils;

/** The source of a reader. It never takes a byte more than it is asked for. */
final class RecordInput {
  private static final int MAX_VARINT_BYTES = 9;

  /** A block's head is the longest run of fields. */
  private final byte[] fields = new byte[BlockHead.MAX_LENGTH];

  private final InputStream in;
  private long position;
  private int fetched;
  private int parsed;

  RecordInput(InputStream in, long position) {
    this.in = in;
    this.position = position;
  }

  /** Returns the offset of the next byte of the source. */
  long position() {
    return position;
  }

  /** Starts a record, and returns its first byte, or -1 at the end of the source. */
  int startRecord() throws IOException {
    fetched = 0;
    parsed = 0;
    return tryFetch(1) ? fields[parsed++] & 0xFF : -1;
  }

  /** Returns the bytes of the current record. */
  byte[] fields() {
    return fields;
  }

  int fetched() {
    return fetched;
  }

  int parsed() {
    return parsed;
  }

  /**
   * Fetches up to {@code count} bytes past the last parsed, and tells whether there are as many.
   */
  boolean tryFetch(int count) throws IOException {
    int missing = parsed + count - fetched;
    if (missing > 0) {
      int got = IOUtils.read(in, fields, fetched, missing);
      fetched += got;
      position += got;
    }
    return fetched - parsed >= count;
  }

  /**
   * Reads a varint below 2<sup>63</sup>.
   *
   * @param bytesAfter how many bytes are sure to follow it; fetching them too saves reads
   */
  long readVarint(int bytesAfter) throws IOException {
    long value = 0;
    for (int i = 0; i < MAX_VARINT_BYTES; i++) {
      fetch(1 + bytesAfter);
      int next = fields[parsed++] & 0xFF;
      value |= (long) (next & 0x7F) << (7 * i);
      if (next == 0 && i > 0) {
        throw corrupt("varint is not in its shortest form");
      }
      if (next < 0x80) {
        return value;
      }
    }
    throw corrupt("varint is too large");
  }

  int readInt() throws IOException {
    fetch(Integer.BYTES);
    parsed += Integer.BYTES;
    return Bytes.getInt(fields, parsed - Integer.BYTES);
  }

  int readChar() throws IOException {
    fetch(Character.BYTES);
    parsed += Character.BYTES;
    return Bytes.getChar(fields, parsed - Character.BYTES);
  }

  void readBody(byte[] body, int length) throws IOException {
    int got = IOUtils.read(in, body, 0, length);
    position += got;
    if (got < length) {
      throw truncated();
    }
  }

  /** Needs a source whose {@code skip} goes as far as asked, unless the data ends first. */
  void skipBody(int length) throws IOException {
    long skipped = in.skip(length);
    position += skipped;
    if (skipped < length) {
      throw truncated();
    }
  }

  /** Returns the offset of the current record; valid until its body is read. */
  long recordStart() {
    return position - fetched;
  }

  HuffCorruptException corrupt(String reason) {
    return new HuffCorruptException(reason, recordStart());
  }

  HuffTruncatedException truncated() {
    return new HuffTruncatedException("input ends before its end record", position);
  }

  private void fetch(int count) throws IOException {
    if (!tryFetch(count)) {
      throw truncated();
    }
  }
}
