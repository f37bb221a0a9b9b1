package io.huffcodec;

import io.huffcodec.container.frame.Marker;
import io.huffcodec.container.frame.RecordReader;
import io.huffcodec.container.stream.StreamDecoder;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.support.memory.MemoryBudget;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.utils.InputStreamStatistics;
import org.jspecify.annotations.Nullable;

/**
 * Decompresses huff data.
 *
 * <p>No byte is handed out before its block's checksum has passed. Input that cannot be decoded
 * gives a {@link HuffException}, and every later read fails the same way. A time-out of the source,
 * which is any {@link InterruptedIOException}, is no failure: the next read goes on where that one
 * stopped. The source is never read beyond the data that is decoded, and needs no buffering or
 * mark.
 *
 * <p>Time is linear in input plus output. Memory is under 640 KiB for files written with the
 * default parameters, and at most 32 MiB for each thread. A stream is for one thread at a time, but
 * any thread may {@link #close} it. The stream itself ignores interrupts, and leaves the flag as it
 * is.
 *
 * <pre>{@code
 * try (InputStream in = new HuffCompressorInputStream(Files.newInputStream(packed))) {
 *   Files.copy(in, restored);
 * }
 * }</pre>
 *
 * @since 1.0.0
 */
public final class HuffCompressorInputStream extends CompressorInputStream
    implements InputStreamStatistics {
  private final InputStream source;
  private final RecordReader records;
  private final StreamDecoder decoder;
  private final Function<HuffLimitException, IOException> reporter;
  private final AtomicBoolean closed = new AtomicBoolean();

  /**
   * Reads members until the source ends, and refuses anything else there. Nothing is read yet.
   *
   * @param source the compressed bytes
   */
  public HuffCompressorInputStream(InputStream source) {
    this(source, null, HuffParameters.DEFAULT, refusal -> refusal);
  }

  /**
   * Reads with the default parameters. Nothing is read yet.
   *
   * @param source the compressed bytes
   * @param decompressConcatenated true to read members until the source ends, and refuse anything
   *     else there; false to read one member and leave the source just after it
   */
  public HuffCompressorInputStream(InputStream source, boolean decompressConcatenated) {
    this(source, decompressConcatenated, HuffParameters.DEFAULT);
  }

  /**
   * Reads with a trained table, limits or threads. Nothing is read yet.
   *
   * @param source the compressed bytes
   * @param decompressConcatenated true to read members until the source ends, and refuse anything
   *     else there; false to read one member and leave the source just after it
   * @param parameters the table, limits and threads to use
   */
  public HuffCompressorInputStream(
      InputStream source, boolean decompressConcatenated, HuffParameters parameters) {
    this(source, decompressConcatenated, parameters, refusal -> refusal);
  }

  /**
   * Takes null for a caller who has not said how far to read. {@code reporter} turns a refusal for
   * memory into the exception that the caller gets.
   */
  HuffCompressorInputStream(
      InputStream source,
      @Nullable Boolean decompressConcatenated,
      HuffParameters parameters,
      Function<HuffLimitException, IOException> reporter) {
    this.source = Objects.requireNonNull(source, "source");
    this.records =
        parameters.decoder.newRecordReader(
            source, decompressConcatenated == null || decompressConcatenated);
    if (decompressConcatenated == null) {
      records.adviseOnTrailingData(
          "to read one member, pass false to HuffCompressorInputStream or HuffCompressorStreamFactory");
    }
    this.decoder = new StreamDecoder(records, parameters.decoder, parameters.threading);
    this.reporter = reporter;
  }

  /**
   * Tells whether data starts with the huff magic, of this format version or any other.
   *
   * @param signature the first bytes of the data
   * @param length how many of them are valid; at least 7 are needed
   * @return whether they are those of huff data
   */
  public static boolean matches(byte[] signature, int length) {
    int valid = Math.min(length, signature.length);
    return valid >= Marker.MAGIC_LENGTH && Marker.agrees(signature, 0, valid);
  }

  /** Returns the next checked byte, or -1 at the end. */
  @Override
  public int read() throws IOException {
    try {
      int value = decoder.read();
      count(value < 0 ? 0 : 1);
      return value;
    } catch (HuffLimitException e) {
      throw reported(e);
    }
  }

  /**
   * Reads bytes of one block at most. A range that holds the whole block is decoded in place, and
   * is zeroed if the block then fails its check.
   */
  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, target.length);
    if (length == 0) {
      decoder.requireOpen();
      return 0;
    }
    try {
      int read = decoder.read(target, offset, length);
      count(read);
      return read;
    } catch (HuffLimitException e) {
      throw reported(e);
    }
  }

  /** Decodes and checks what it skips. To jump, use {@link HuffSeekableByteChannel}. */
  @Override
  public long skip(long count) throws IOException {
    decoder.requireOpen();
    long skipped = 0;
    try {
      for (int step; skipped < count && (step = decoder.skip(count - skipped)) >= 0; ) {
        skipped += step;
        count(step);
      }
    } catch (HuffLimitException e) {
      throw reported(e);
    } catch (InterruptedIOException timeOut) {
      // Throwing after some bytes were skipped would lose their count.
      if (skipped == 0) {
        throw timeOut;
      }
    }
    return skipped;
  }

  /**
   * Returns what is left of the current block, or else the size of the next if the source has all
   * of it at hand. It reads only the bytes that the source reports as available, so it never waits.
   */
  @Override
  public int available() throws IOException {
    return decoder.available();
  }

  /** Returns the count of bytes taken from the source, less any padding that was skipped. */
  @Override
  public long getCompressedCount() {
    return records.position();
  }

  /**
   * Stops any threads and closes the source. A second call does nothing. Any thread may call it: a
   * read that waits for the source then fails, as soon as closing the source ends that wait.
   */
  @Override
  public void close() throws IOException {
    if (!closed.getAndSet(true)) {
      decoder.close();
      source.close();
    }
  }

  private IOException reported(HuffLimitException refusal) {
    return MemoryBudget.isCauseOf(refusal) ? reporter.apply(refusal) : refusal;
  }
}
