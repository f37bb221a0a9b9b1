package io.huffcodec;

import io.huffcodec.container.access.RandomAccessDecoder;
import io.huffcodec.format.HuffException;
import io.huffcodec.support.bits.Buffers;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.AsynchronousCloseException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.commons.io.IOUtils;

/**
 * A read-only view of a huff file's decoded bytes, which decodes only the groups that are read.
 * Concatenated members appear as one run of bytes.
 *
 * <p>Opening takes three reads for each member with an {@linkplain HuffParameters.Builder#index
 * index} at the end of the file. Of all other members it reads and checks every block's head, about
 * one short read for each 256 KiB. It fails if the file is cut or such a head is damaged. Other
 * damage fails only the reads that meet it. No byte is handed out before its block's checksum has
 * passed, and its head has proved to belong to the end record that was there on opening.
 *
 * <p>The channel may be used by several threads, one call at a time, and any of them may close it
 * to end a read. It holds one block with its history, an index of at most 48 bytes for each group,
 * and where the index was stored a buffer of 256 KiB.
 *
 * <pre>{@code
 * try (SeekableByteChannel in = new HuffSeekableByteChannel(Files.newByteChannel(packed))) {
 *   in.position(1_000_000).read(ByteBuffer.allocate(4096));
 * }
 * }</pre>
 *
 * @since 1.0.0
 */
public final class HuffSeekableByteChannel implements SeekableByteChannel {
  private final SeekableByteChannel source;
  private final RandomAccessDecoder decoder;

  // Not a monitor, which would pin a virtual thread during I/O.
  private final ReentrantLock lock = new ReentrantLock();
  private volatile long position;

  /**
   * Opens a whole huff file with the default parameters.
   *
   * @param source the file, which this channel closes when it is closed or fails to open
   * @throws HuffException if the file's structure is not valid
   * @throws IOException if reading fails
   */
  public HuffSeekableByteChannel(SeekableByteChannel source) throws IOException {
    this(source, HuffParameters.DEFAULT);
  }

  /**
   * Opens a whole huff file.
   *
   * @param source the file, which this channel closes when it is closed or fails to open
   * @param parameters the table and limits to use; the output limit bounds the decoded size
   * @throws HuffException if the file's structure is not valid, or passes a limit
   * @throws IOException if reading fails
   */
  public HuffSeekableByteChannel(SeekableByteChannel source, HuffParameters parameters)
      throws IOException {
    this.source = source;
    try {
      this.decoder = new RandomAccessDecoder(source, parameters.decoder);
    } catch (IOException | RuntimeException | Error e) {
      IOUtils.closeQuietly(source, e::addSuppressed);
      throw e;
    }
  }

  /**
   * Fills the buffer, unless the data ends first. If a block fails, the call hands out nothing, and
   * leaves the channel's and the buffer's positions as they were.
   */
  @Override
  public int read(ByteBuffer target) throws IOException {
    int start = target.position();
    lock.lock();
    try {
      requireOpen();
      if (position >= decoder.size() && target.hasRemaining()) {
        return -1;
      }
      long next = position;
      while (target.hasRemaining() && next < decoder.size()) {
        next += decoder.read(next, target);
      }
      position = next;
      return target.position() - start;
    } catch (IOException | RuntimeException | Error e) {
      Buffers.base(target).position(start);
      if (!isOpen() && !(e instanceof ClosedChannelException)) {
        // The source was closed under this call, and may have failed in any way.
        AsynchronousCloseException closed = new AsynchronousCloseException();
        closed.initCause(e);
        throw closed;
      }
      throw e;
    } finally {
      lock.unlock();
    }
  }

  /** Returns the position among the decoded bytes. */
  @Override
  public long position() throws IOException {
    requireOpen();
    return position;
  }

  /** Sets the position among the decoded bytes. Nothing is read until the next read. */
  @Override
  public HuffSeekableByteChannel position(long newPosition) throws IOException {
    requireOpen();
    if (newPosition < 0) {
      throw new IllegalArgumentException("position " + newPosition + " is negative");
    }
    lock.lock();
    try {
      position = newPosition;
    } finally {
      lock.unlock();
    }
    return this;
  }

  /** Returns the decoded size. */
  @Override
  public long size() throws IOException {
    requireOpen();
    return decoder.size();
  }

  /** Always throws {@link NonWritableChannelException}. */
  @Override
  public int write(ByteBuffer data) {
    throw new NonWritableChannelException();
  }

  /** Always throws {@link NonWritableChannelException}. */
  @Override
  public SeekableByteChannel truncate(long size) {
    throw new NonWritableChannelException();
  }

  /** Tells whether the source is open. */
  @Override
  public boolean isOpen() {
    return source.isOpen();
  }

  /** Closes the source, which also ends a read on another thread. */
  @Override
  public void close() throws IOException {
    source.close();
  }

  private void requireOpen() throws ClosedChannelException {
    if (!isOpen()) {
      throw new ClosedChannelException();
    }
  }
}
