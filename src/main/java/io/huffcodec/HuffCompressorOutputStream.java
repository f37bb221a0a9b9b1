package io.huffcodec;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.huffcodec.container.stream.StreamEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.apache.commons.compress.compressors.CompressorOutputStream;

/**
 * Compresses to one huff member.
 *
 * <p>The same bytes, parameters and flush points always give the same output. Buffers grow with the
 * data, to at most 900 KiB with the default parameters. Once a write to the sink has failed, every
 * later call fails and no end record is written, so a broken file never looks whole. If what fails
 * is the source of your data, call {@link #abort}.
 *
 * <p>A stream is for one thread at a time, but any thread may {@link #abort} or {@link #close} it.
 * The stream itself ignores interrupts, and leaves the flag as it is.
 *
 * <pre>{@code
 * HuffParameters archive = HuffParameters.builder().archive(true).build();
 * try (OutputStream out = new HuffCompressorOutputStream(Files.newOutputStream(packed), archive)) {
 *   Files.copy(table, out);
 * }
 * }</pre>
 *
 * @since 1.0.0
 */
public final class HuffCompressorOutputStream extends CompressorOutputStream<OutputStream> {
  // The superclass differs in each Commons Compress from 1.21 to 1.28, so none of it is used.
  private final StreamEncoder encoder;
  private final boolean syncFlush;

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
    Objects.requireNonNull(sink, "sink");
    this.encoder = new StreamEncoder(sink, parameters.encoder, parameters.threading);
    this.syncFlush = parameters.settings.syncFlush;
  }

  /** Takes one byte. The stream gathers them, and so needs no buffer around it. */
  @Override
  public void write(int value) throws IOException {
    encoder.write((byte) value);
  }

  /** Takes some bytes. They reach the sink when their block is full, or at a flush. */
  @Override
  public void write(byte[] data, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, data.length);
    encoder.write(data, offset, length);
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
   * about 15 bytes and a new table, or from effort 2 on about 11 bytes; with nothing new written,
   * it costs nothing. With {@link HuffParameters.Builder#syncFlush} off, it only flushes the sink.
   */
  @Override
  public void flush() throws IOException {
    encoder.flush(syncFlush);
  }

  /**
   * Ends the member and stops any threads, but leaves the sink open. A second call does nothing.
   *
   * @throws IOException if writing fails, or has failed before
   */
  @Override
  public void finish() throws IOException {
    encoder.finish();
  }

  /**
   * Gives up: writes no end record, stops any threads and closes the sink. Readers then refuse the
   * output as truncated, unless it was already finished. A call that is under way on another thread
   * fails, and a later {@link #close} does nothing.
   *
   * @throws IOException if closing the sink fails
   * @since 1.1.0
   */
  public void abort() throws IOException {
    encoder.abort();
  }

  /**
   * Ends the member and closes the sink, even after a failure. A second call does nothing. If
   * another thread is in the middle of a call, this aborts instead, and throws to say so.
   */
  @Override
  public void close() throws IOException {
    encoder.close();
  }

  /** Tells whether the stream has been closed or aborted. */
  @Override
  public boolean isClosed() {
    return encoder.isClosed();
  }
}
