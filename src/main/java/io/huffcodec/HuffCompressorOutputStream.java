package io.huffcodec;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.huffcodec.stream.MemberEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.apache.commons.compress.compressors.CompressorOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Compresses to one huff member.
 *
 * <p>The same bytes, parameters and flush points always give the same output. Buffers grow with the
 * data, to about 600 KiB with the default parameters. Once a write to the sink has failed, every
 * later call fails and no end record is written, so a broken file never looks whole.
 *
 * <p>A stream is for one thread at a time.
 */
public final class HuffCompressorOutputStream extends CompressorOutputStream<OutputStream> {
  // The superclass differs in each Commons Compress from 1.21 to 1.28, so none of it is used.
  private final OutputStream sink;
  private final MemberEncoder encoder;
  private final byte[] oneByte = new byte[1];
  private @Nullable Throwable failure;
  private boolean finished;
  private boolean closed;

  /**
   * Starts a member with the default parameters. Nothing is written yet.
   *
   * @param sink where the compressed bytes go
   */
  public HuffCompressorOutputStream(OutputStream sink) {
    this(sink, HuffParameters.DEFAULT);
  }

  /**
   * Starts a member. Nothing is written yet.
   *
   * @param sink where the compressed bytes go
   * @param parameters how to compress
   */
  public HuffCompressorOutputStream(OutputStream sink, HuffParameters parameters) {
    this.sink = Objects.requireNonNull(sink, "sink");
    this.encoder =
        new MemberEncoder(sink, parameters.encoder, parameters.blockSize, parameters.threading);
  }

  @Override
  public void write(int value) throws IOException {
    if (!encoder.offer((byte) value)) {
      oneByte[0] = (byte) value;
      write(oneByte, 0, 1);
    }
  }

  @Override
  public void write(byte[] data, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, data.length);
    requireSound();
    if (finished) {
      throw new IOException("stream is finished");
    }
    try {
      encoder.write(data, offset, length);
    } catch (IOException | RuntimeException | Error e) {
      fail(e);
      throw e;
    }
  }

  /**
   * Compresses text like any other bytes: the format has no place for raw ones.
   *
   * @param text the text
   * @return its bytes in US-ASCII
   * @throws IOException if writing fails
   */
  @Override
  public byte[] writeUsAsciiRaw(String text) throws IOException {
    byte[] bytes = text.getBytes(US_ASCII);
    write(bytes, 0, bytes.length);
    return bytes;
  }

  /**
   * Makes every byte written so far decodable, and flushes the sink. This ends a block, which costs
   * about 15 bytes and a new table; with nothing new written, it costs nothing.
   */
  @Override
  public void flush() throws IOException {
    // Wrappers flush as they close, and closing twice must be harmless.
    if (closed) {
      return;
    }
    requireSound();
    try {
      if (!finished) {
        encoder.flush();
      }
      sink.flush();
    } catch (IOException | RuntimeException | Error e) {
      fail(e);
      throw e;
    }
  }

  /**
   * Ends the member and stops any threads, but leaves the sink open. A second call does nothing.
   *
   * @throws IOException if writing fails, or has failed before
   */
  @Override
  public void finish() throws IOException {
    if (finished) {
      return;
    }
    requireSound();
    try {
      encoder.finish();
    } catch (IOException | RuntimeException | Error e) {
      fail(e);
      throw e;
    }
    finished = true;
    encoder.release();
  }

  /** Ends the member and closes the sink, even after a failure. A second call does nothing. */
  @Override
  public void close() throws IOException {
    if (closed) {
      return;
    }
    try {
      finish();
    } catch (IOException | RuntimeException | Error e) {
      closeSinkAfter(e);
      throw e;
    } finally {
      closed = true;
    }
    sink.close();
  }

  /** Not try-with-resources, which fails on a sink that throws the same exception again. */
  private void closeSinkAfter(Throwable first) {
    try {
      sink.close();
    } catch (IOException | RuntimeException e) {
      if (!e.equals(first)) {
        first.addSuppressed(e);
      }
    }
  }

  @Override
  public boolean isClosed() {
    return closed;
  }

  private void requireSound() throws IOException {
    if (closed) {
      throw new IOException("stream is closed");
    }
    if (failure != null) {
      // A new exception, since try-with-resources cannot add one to itself as suppressed.
      throw new IOException("an earlier write failed: " + failure.getMessage(), failure);
    }
  }

  private void fail(Throwable cause) {
    failure = cause;
    encoder.release();
  }
}
