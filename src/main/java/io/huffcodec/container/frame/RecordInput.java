package io.huffcodec.container.frame;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffTruncatedException;
import io.huffcodec.support.bits.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;

/**
 * The source of a reader. It never takes a byte more than it is asked for, and keeps what it has of
 * a record or a body when the source throws, so that the same call can be made again.
 *
 * <p>Fields are parsed in a view. That is a small array which is filled from the source, or else a
 * caller's array which holds all the input.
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

  private byte[] view = fields;
  private boolean viewIsAll;

  /** The offset in the input of the view's index 0. */
  private long origin;

  // In the view: the current record, its first byte not parsed, and its first byte not fetched.
  private int start;
  private int next;
  private int end;

  private int bodyFetched;
  private boolean inRecord;
  private boolean mayWait = true;

  RecordInput(InputStream in, long position) {
    this.in = in;
    this.origin = position;
  }

  /** Returns the offset of the next byte of the source. */
  long position() {
    return origin + end;
  }

  /** Returns the offset of the first byte that is not parsed. */
  long parsedPosition() {
    return origin + next;
  }

  /** Starts again on the source, and lets go of any array. */
  void restart() {
    restart(fields, 0, 0);
    viewIsAll = false;
  }

  /** Starts on a range of an array, in place of the source. */
  void restart(byte[] all, int offset, int length) {
    view = all;
    viewIsAll = true;
    origin = -offset;
    next = offset;
    end = offset + length;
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
    startFields();
    return tryFetch(1) ? view[next++] & 0xFF : -1;
  }

  /** Does the same for a part of a record that is too long for the view, and reads nothing. */
  void startFields() {
    if (!inRecord) {
      start = next;
      if (start == end) {
        origin += end;
        start = 0;
        end = 0;
      }
    }
    next = start;
    inRecord = true;
  }

  void endRecord() {
    inRecord = false;
  }

  byte[] view() {
    return view;
  }

  /** Returns where the current record starts in the view. */
  int start() {
    return start;
  }

  /** Returns how many bytes of the current record are parsed. */
  int parsed() {
    return next - start;
  }

  /** Takes {@code count} bytes as parsed, or as many as the input has. */
  void advanceUpTo(int count) throws IOException {
    next = tryFetch(count) ? next + count : end;
  }

  /** Tells whether there are {@code count} bytes past the last parsed, once they are fetched. */
  private boolean tryFetch(int count) throws IOException {
    return end - next >= count || (!viewIsAll && tryRead(count));
  }

  private boolean tryRead(int count) throws IOException {
    while (end - next < count) {
      int got = readSome(fields, end, next + count - end);
      if (got < 0) {
        return false;
      }
      end += got;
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
      int group = view[next++] & 0xFF;
      value |= (long) (group & 0x7F) << (7 * i);
      if (group == 0 && i > 0) {
        throw corrupt("varint is not in its shortest form");
      }
      if (group < 0x80) {
        return value;
      }
    }
    throw corrupt("varint is too large");
  }

  int readByte() throws IOException {
    fetch(1);
    return view[next++] & 0xFF;
  }

  int readInt() throws IOException {
    fetch(Integer.BYTES);
    next += Integer.BYTES;
    return Bytes.getInt(view, next - Integer.BYTES);
  }

  int readChar() throws IOException {
    fetch(Character.BYTES);
    next += Character.BYTES;
    return Bytes.getChar(view, next - Character.BYTES);
  }

  void readBody(byte[] body, int length) throws IOException {
    while (bodyFetched < length) {
      int got = readPastFields(body, bodyFetched, length - bodyFetched);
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
    for (int got; position() < limit && (got = readPastFields(chunk, 0, chunk.length)) >= 0; ) {
      for (int i = 0; i < got; i++) {
        if (chunk[i] != 0) {
          return false;
        }
      }
    }
    return position() < limit;
  }

  /** Reads bytes that do not go to the view, or returns -1 at the end of the input. */
  private int readPastFields(byte[] target, int offset, int wanted) throws IOException {
    if (!viewIsAll) {
      int got = readSome(target, offset, wanted);
      origin += Math.max(got, 0);
      return got;
    }
    int got = Math.min(wanted, end - next);
    System.arraycopy(view, next, target, offset, got);
    next += got;
    return got == 0 ? -1 : got;
  }

  private int readSome(byte[] target, int offset, int wanted) throws IOException {
    int length = mayWait ? wanted : ready(wanted);
    try {
      return in.read(target, offset, length);
    } catch (InterruptedIOException timeOut) {
      // A source may give up after some bytes. They count, and the next call asks for the rest.
      if (timeOut.bytesTransferred <= 0 || timeOut.bytesTransferred > length) {
        throw timeOut;
      }
      return timeOut.bytesTransferred;
    }
  }

  /** Returns how many of the wanted bytes the source says that it has. */
  private int ready(int wanted) throws WouldWait {
    int available;
    try {
      available = in.available();
    } catch (Exception cannotTell) {
      // Channels of pipes throw here, as do sources that lack the method. Both can still be read.
      available = 0;
    }
    // Inflaters report 1 whatever they have, so 1 promises nothing about a second byte.
    if (available < Math.min(wanted, 2)) {
      throw new WouldWait();
    }
    return Math.min(available, wanted);
  }

  /** Needs a source whose {@code skip} goes as far as asked, unless the data ends first. */
  void skipBody(int length) throws IOException {
    long skipped;
    if (viewIsAll) {
      skipped = Math.min(length, end - next);
      next += (int) skipped;
    } else {
      skipped = in.skip(length);
      origin += skipped;
    }
    if (skipped < length) {
      throw truncated();
    }
  }

  /** Returns the offset of the current record; valid until its body is read. */
  long recordStart() {
    return origin + start;
  }

  HuffCorruptException corrupt(String reason) {
    return new HuffCorruptException(reason, recordStart());
  }

  HuffTruncatedException truncated() {
    return new HuffTruncatedException("input ends before its end record", position());
  }

  private void fetch(int count) throws IOException {
    if (!tryFetch(count)) {
      throw truncated();
    }
  }
}
