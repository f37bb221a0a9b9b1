package io.huffcodec.frame;

import io.huffcodec.bits.Bytes;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffTruncatedException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;

/**
 * The source of a reader. It never takes a byte more than it is asked for, and keeps what it has of
 * a record or a body when the source throws, so that the same call can be made again.
 */
final class RecordInput {
  private static final int MAX_VARINT_BYTES = 9;
  private static final int ZEROS_CHUNK = 1024;

  /** Ends a call that may not wait, as a time-out would. */
  private static final class WouldWait extends InterruptedIOException {
    private static final long serialVersionUID = 1L;

    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized") // It has no trace, and so no state.
    public Throwable fillInStackTrace() {
      return this;
    }
  }

  /** A block's head is the longest run of fields. */
  private final byte[] fields = new byte[BlockHead.MAX_LENGTH];

  private final InputStream in;
  private long position;
  private int fetched;
  private int parsed;
  private int bodyFetched;
  private boolean inRecord;
  private boolean mayWait = true;

  RecordInput(InputStream in, long position) {
    this.in = in;
    this.position = position;
  }

  /** Returns the offset of the next byte of the source. */
  long position() {
    return position;
  }

  void restart() {
    position = 0;
    bodyFetched = 0;
    inRecord = false;
  }

  void setMayWait(boolean mayWait) {
    this.mayWait = mayWait;
  }

  /**
   * Starts a record, or starts again on one that was not ended. Returns its first byte, or -1 at
   * the end of the source.
   */
  int startRecord() throws IOException {
    fetched = inRecord ? fetched : 0;
    parsed = 0;
    inRecord = true;
    return tryFetch(1) ? fields[parsed++] & 0xFF : -1;
  }

  void endRecord() {
    inRecord = false;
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
    while (fetched < parsed + count) {
      int got = readSome(fields, fetched, parsed + count - fetched);
      if (got < 0) {
        return false;
      }
      fetched += got;
    }
    return true;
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
    while (bodyFetched < length) {
      int got = readSome(body, bodyFetched, length - bodyFetched);
      if (got < 0) {
        throw truncated();
      }
      bodyFetched += got;
    }
    bodyFetched = 0;
  }

  /** Tells whether the source has only zeros left, and ends before a position. */
  boolean skipZerosToEnd(long limit) throws IOException {
    byte[] chunk = new byte[ZEROS_CHUNK];
    for (int got; position < limit && (got = readSome(chunk, 0, chunk.length)) >= 0; ) {
      for (int i = 0; i < got; i++) {
        if (chunk[i] != 0) {
          return false;
        }
      }
    }
    return position < limit;
  }

  private int readSome(byte[] target, int start, int wanted) throws IOException {
    int length = mayWait ? wanted : ready(wanted);
    int got;
    try {
      got = in.read(target, start, length);
    } catch (InterruptedIOException timeOut) {
      // A source may give up after some bytes. They count, and the next call asks for the rest.
      if (timeOut.bytesTransferred <= 0 || timeOut.bytesTransferred > length) {
        throw timeOut;
      }
      got = timeOut.bytesTransferred;
    }
    position += Math.max(got, 0);
    return got;
  }

  /** Returns how many of the wanted bytes the source says that it has. */
  private int ready(int wanted) throws WouldWait {
    int available;
    try {
      available = in.available();
    } catch (IOException cannotTell) {
      // Channels of pipes throw here, and can still be read.
      available = 0;
    }
    // Inflaters say 1 whatever they have, so 1 promises nothing about a second byte.
    if (available < Math.min(wanted, 2)) {
      throw new WouldWait();
    }
    return Math.min(available, wanted);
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
