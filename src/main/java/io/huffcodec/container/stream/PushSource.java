package io.huffcodec.container.stream;

import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.container.frame.RecordReader;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;

/**
 * Feeds a reader from buffers that are lent for one call each. The reader stops with an {@link
 * InterruptedIOException} at the end of a buffer and at the end of a member, and goes on with the
 * next loan.
 */
public final class PushSource extends InputStream {
  private static final ByteBuffer NOTHING = ByteBuffer.allocate(0);

  private final RecordReader records;

  private ByteBuffer lent = NOTHING;
  private boolean isLast;

  // How many members had ended when the buffer was lent, and when a byte was last taken.
  private long endedAtLoan;
  private long endedAtLastByte;

  public PushSource(DecoderSettings settings) {
    records = settings.newRecordReader(this, true);
    records.setMayWait(false);
  }

  public RecordReader records() {
    return records;
  }

  public void lend(ByteBuffer lent, boolean isLast) {
    this.lent = lent;
    this.isLast = isLast;
    endedAtLoan = records.membersEnded();
  }

  public void endLoan() {
    lend(NOTHING, false);
  }

  /** Tells whether the last byte that was taken ended a member. */
  public boolean isAtMemberEnd() {
    return records.membersEnded() > endedAtLastByte;
  }

  /** Returns 0 or the maximum: given a true count, the reader would miss a lone byte or the end. */
  @Override
  public int available() {
    boolean mayRead = records.membersEnded() == endedAtLoan && (lent.hasRemaining() || isLast);
    return mayRead ? Integer.MAX_VALUE : 0;
  }

  @Override
  public int read(byte[] target, int offset, int length) {
    if (!lent.hasRemaining()) {
      return -1;
    }
    int count = Math.min(length, lent.remaining());
    lent.get(target, offset, count);
    endedAtLastByte = records.membersEnded();
    return count;
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }
}
