package io.huffcodec.container.frame;

import io.huffcodec.support.bits.Buffers;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;

/** Reads a channel from a position of its own, through a buffer. */
public final class ChannelInput extends InputStream {
  /** Suits hopping, where little but heads is wanted. */
  public static final int HEAD_BUFFER_BYTES = 256;

  /** After skipping this much, a full buffer would most likely hold just one more head. */
  private static final int LONG_SKIP = 32 * 1024;

  private final SeekableByteChannel channel;
  private final long end;
  private final ByteBuffer buffer;

  // The position of the byte after the buffer.
  private long position;

  private boolean isHopping;

  public ChannelInput(SeekableByteChannel channel, long position) throws IOException {
    this(channel, position, channel.size(), HEAD_BUFFER_BYTES);
  }

  /** Takes the channel to stop at {@code end}. */
  public ChannelInput(SeekableByteChannel channel, long position, long end, int bufferBytes) {
    this.channel = channel;
    this.end = end;
    this.buffer = ByteBuffer.allocate(bufferBytes);
    this.position = position;
    Buffers.base(buffer).limit(0);
  }

  /** Moves to a position, with no new read if the buffer holds it. */
  public void seek(long target) {
    long behind = position - target;
    if (behind >= 0 && behind <= buffer.limit()) {
      Buffers.base(buffer).position(buffer.limit() - (int) behind);
    } else {
      Buffers.base(buffer).limit(0);
      position = target;
    }
  }

  @Override
  public int read() throws IOException {
    return buffer.hasRemaining() || refill() ? buffer.get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] target, int start, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    if (!buffer.hasRemaining() && length >= buffer.capacity()) {
      Buffers.base(buffer).limit(0);
      return readChannel(ByteBuffer.wrap(target, start, length));
    }
    if (!buffer.hasRemaining() && !refill()) {
      return -1;
    }
    int count = Math.min(length, buffer.remaining());
    buffer.get(target, start, count);
    return count;
  }

  @Override
  public long skip(long count) {
    long from = position - buffer.remaining();
    long skipped = Math.max(0, Math.min(count, end - from));
    isHopping = skipped >= LONG_SKIP && skipped >= buffer.remaining();
    seek(from + skipped);
    return skipped;
  }

  private boolean refill() throws IOException {
    int most = isHopping ? HEAD_BUFFER_BYTES : Integer.MAX_VALUE;
    isHopping = false;
    Buffers.base(buffer).clear().limit(Math.min(most, buffer.capacity()));
    try {
      return readChannel(buffer) > 0;
    } finally {
      Buffers.base(buffer).flip();
    }
  }

  private int readChannel(ByteBuffer target) throws IOException {
    if (position >= end) {
      return -1;
    }
    Buffers.base(target)
        .limit(target.position() + (int) Math.min(target.remaining(), end - position));
    int count;
    do {
      // One system call instead of two, and hopping is little else.
      count =
          channel instanceof FileChannel file
              ? file.read(target, position)
              : channel.position(position).read(target);
    } while (count == 0);
    position += Math.max(count, 0);
    return count;
  }
}
