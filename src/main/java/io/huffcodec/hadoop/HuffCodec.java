package io.huffcodec.hadoop;

import io.huffcodec.HuffParameters;
import io.huffcodec.format.HuffException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.hadoop.conf.Configurable;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.CompressionInputStream;
import org.apache.hadoop.io.compress.CompressionOutputStream;
import org.apache.hadoop.io.compress.Compressor;
import org.apache.hadoop.io.compress.Decompressor;
import org.apache.hadoop.io.compress.SplitCompressionInputStream;
import org.apache.hadoop.io.compress.SplittableCompressionCodec;
import org.apache.hadoop.io.compress.SplittableCompressionCodec.READ_MODE;
import org.jspecify.annotations.Nullable;

/**
 * The huff format as a Hadoop codec. Many tasks can read one {@code .huff} file, with the stock
 * input formats and no index.
 *
 * <p>Writers take these properties from the configuration.
 *
 * <ul>
 *   <li>{@code io.compression.codec.huff.effort}: see {@link HuffParameters.Builder#effort}.
 *   <li>{@code io.compression.codec.huff.archive}: see {@link HuffParameters.Builder#archive}.
 *   <li>{@code io.compression.codec.huff.history}: see {@link HuffParameters.Builder#history}; it
 *       may end in {@code k}, {@code m} or {@code g}. Since 1.2.0.
 *   <li>{@code io.compression.codec.huff.layout}: see {@link HuffParameters.Builder#layout}.
 *   <li>{@code io.compression.codec.huff.alphabet}: a name that {@link
 *       io.huffcodec.format.Alphabet#parse} accepts.
 *   <li>{@code io.compression.codec.huff.samples}: a name that {@link
 *       io.huffcodec.format.SampleFormat#parse} accepts.
 *   <li>{@code io.compression.codec.huff.blocksize}: see {@link HuffParameters.Builder#blockSize};
 *       it may end in {@code k} or {@code m}.
 *   <li>{@code io.compression.codec.huff.syncflush}: see {@link HuffParameters.Builder#syncFlush}.
 * </ul>
 *
 * <p>Readers and writers both take {@code io.compression.codec.huff.memorylimit}, since 1.2.0. It
 * is a size such as {@code 200m}, and at least {@code 32k}: see {@link
 * HuffParameters.Builder#memoryLimitKiB}. Without it, readers refuse a file whose history is above
 * 16 MiB, and the refusal gives the value to set.
 *
 * <p>Input that cannot be decoded gives a {@link HuffException}. That is never an {@code
 * EOFException}, which some readers take for the end of the data.
 *
 * <p>A configured codec may be shared between threads. Each stream is for one thread at a time.
 *
 * @since 1.0.0
 */
@SuppressWarnings("exports") // Hadoop has no module to require.
public final class HuffCodec implements SplittableCompressionCodec, Configurable {
  private @Nullable Configuration configuration;

  /** Makes a codec that writes with the default parameters until it is given a configuration. */
  public HuffCodec() {}

  /** Keeps the configuration. Its properties are read each time a stream is made. */
  @Override
  public void setConf(@Nullable Configuration configuration) {
    // Hadoop configures every codec for every file, so throwing here would break other codecs.
    this.configuration = configuration;
  }

  /** Returns the configuration, or null if none was given. */
  @Override
  public @Nullable Configuration getConf() {
    return configuration;
  }

  /** Returns {@code .huff}. */
  @Override
  public String getDefaultExtension() {
    return ".huff";
  }

  /**
   * Makes a stream that writes the same bytes as {@link io.huffcodec.HuffCompressorOutputStream}.
   * Each {@code finish} ends a member, and {@code resetState} abandons one that is not finished.
   *
   * @throws IllegalArgumentException if a property has a bad value; the message names it
   */
  @Override
  public CompressionOutputStream createOutputStream(OutputStream out) {
    return new MemberOutputStream(out, CodecProperties.forWriters(configuration));
  }

  /** Does the same as {@link #createOutputStream(OutputStream)}: the compressor is not used. */
  @Override
  public CompressionOutputStream createOutputStream(
      OutputStream out, @Nullable Compressor compressor) {
    return createOutputStream(out);
  }

  /**
   * Makes a stream that reads members until its source ends. Nothing is read yet.
   *
   * @throws IllegalArgumentException if the memory limit has a bad value
   */
  @Override
  public CompressionInputStream createInputStream(InputStream in) throws IOException {
    return new MemberInputStream(in, configuration);
  }

  /** Does the same as {@link #createInputStream(InputStream)}: the decompressor is not used. */
  @Override
  public CompressionInputStream createInputStream(
      InputStream in, @Nullable Decompressor decompressor) throws IOException {
    return createInputStream(in);
  }

  /**
   * Makes a stream over one split of a file. The split owns the data from each marker that starts
   * in its range up to the next marker, so splits that tile a file own each byte once. In a file
   * with history, markers stand only between groups of blocks.
   *
   * <p>The stream starts at the first byte owned, and is empty if the range holds no marker. It
   * goes on past the last byte owned, so that a reader can finish its record. {@code getPos} stays
   * at or below {@code end} until the read that returns the first byte not owned, and no read
   * returns bytes of both kinds. The range is never adjusted.
   *
   * @param seekableIn the file, at any position; it must be {@link org.apache.hadoop.fs.Seekable}
   * @param decompressor not used
   * @param start the offset in the file where the range starts
   * @param end the offset just after the range
   * @param readMode makes no difference: in both modes the position moves a block at a time
   * @throws IOException if the file cannot seek
   * @throws IllegalArgumentException unless {@code 0 <= start <= end}, or if the memory limit has a
   *     bad value
   */
  @Override
  public SplitCompressionInputStream createInputStream(
      InputStream seekableIn,
      @Nullable Decompressor decompressor,
      long start,
      long end,
      READ_MODE readMode)
      throws IOException {
    return new SplitInputStream(seekableIn, start, end, configuration);
  }

  /** Returns the class of {@link #createCompressor}'s result. */
  @Override
  public Class<? extends Compressor> getCompressorType() {
    return PlaceholderCoder.class;
  }

  /** Returns an object for Hadoop to pass back to this codec. It cannot compress by itself. */
  @Override
  public Compressor createCompressor() {
    return new PlaceholderCoder();
  }

  /** Returns the class of {@link #createDecompressor}'s result. */
  @Override
  public Class<? extends Decompressor> getDecompressorType() {
    return PlaceholderCoder.class;
  }

  /** Returns an object for Hadoop to pass back to this codec. It cannot decompress by itself. */
  @Override
  public Decompressor createDecompressor() {
    return new PlaceholderCoder();
  }
}
