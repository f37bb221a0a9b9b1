package io.huffcodec.frame;

import io.huffcodec.bits.Buffers;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;

/** Reads a channel from a position of its own, through a buffer that suits block heads. */
public final class ChannelInput extends InputStream {
  private static final int BUFFER_BYTES = 256;

  private final SeekableByteChannel channel;
  private final long size;
  private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);

  // The position of the byte after the buffer.
  private long position;

  public ChannelInput(SeekableByteChannel channel, long position) throws IOException {
    this.channel = channel;
    this.size = channel.size();
    this.position = position;
    Buffers.base(buffer).limit(0);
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
    if (!buffer.hasRemaining() && length >= BUFFER_BYTES) {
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
    int buffered = (int) Math.max(0, Math.min(count, buffer.remaining()));
    Buffers.base(buffer).position(buffer.position() + buffered);
    long beyond = Math.max(0, Math.min(count - buffered, size - position));
    position += beyond;
    return buffered + beyond;
  }

  private boolean refill() throws IOException {
    Buffers.base(buffer).clear();
    try {
      return readChannel(buffer) > 0;
    } finally {
      Buffers.base(buffer).flip();
    }
  }

  private int readChannel(ByteBuffer target) throws IOException {
    if (position >= size) {
      return -1;
    }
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
