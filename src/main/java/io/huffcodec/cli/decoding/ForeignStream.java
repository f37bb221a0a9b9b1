package io.huffcodec.cli.decoding;

import io.huffcodec.cli.arguments.ReadLimits;
import io.huffcodec.cli.files.Codec;
import io.huffcodec.cli.files.Failures;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.jspecify.annotations.Nullable;

/** The content of data in another format than huff, within the limits, with failures in words. */
final class ForeignStream extends InputStream {
  /** Some decoders wait until they can fill a read, and hold back what a live pipe has sent. */
  private static final int MAX_READ = 32 << 10;

  private static final String TRAILING_DATA = "other data follows its end";

  private final Codec codec;
  private final InputStream in;
  private final InputStream decoder;
  private final long outputLimit;
  private long count;
  private @Nullable IOException failure;

  ForeignStream(Codec codec, InputStream in, ReadLimits limits) throws IOException {
    this.codec = codec;
    this.in = in;
    this.outputLimit = limits.outputBytes();
    try {
      this.decoder = open(codec, in, limits.memoryKib());
    } catch (IOException | RuntimeException e) {
      throw explain(codec, e);
    }
  }

  private static InputStream open(Codec codec, InputStream in, int limitKib) throws IOException {
    // The most that a decoder holds if it takes no limit itself.
    int neededKib =
        switch (codec) {
          case GZIP, ZLIB -> 64;
          case LZ4, SNAPPY -> 256;
          case BZIP2 -> 4608;
          default -> 0;
        };
    if (neededKib > limitKib) {
      throw new MemoryLimitException(neededKib, limitKib);
    }
    return switch (codec) {
      case GZIP -> GzipInput.decode(in);
      case ZSTD -> ZstdProcess.decode(in, limitKib);
      case ZLIB -> new ZlibStream(in);
      default ->
          new CompressorStreamFactory(true, limitKib).createCompressorInputStream(codec.id, in);
    };
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (failure != null) {
      throw failure;
    }
    int read;
    try {
      read = decoder.read(target, offset, Math.min(length, MAX_READ));
      if (read < 0 && in.read() >= 0) {
        throw new IOException(TRAILING_DATA);
      }
    } catch (IOException | RuntimeException e) {
      failure = explain(codec, e);
      // These two have counted what they put in the target first: the last lines of a cut log.
      boolean counts = codec == Codec.GZIP || codec == Codec.BZIP2;
      read = counts ? (int) (((CompressorInputStream) decoder).getBytesRead() - count) : 0;
      if (read == 0) {
        throw failure;
      }
    }
    count += Math.max(read, 0);
    if (count > outputLimit) {
      throw new IOException("output would pass the limit of " + outputLimit + " bytes");
    }
    return read;
  }

  /** Damage can also make the decoders of Commons Compress throw unchecked exceptions. */
  private static IOException explain(Codec codec, Exception failure) {
    Throwable cause =
        failure instanceof CompressorException && failure.getCause() != null
            ? failure.getCause()
            : failure;
    String reason;
    if (cause instanceof MemoryLimitException limit) {
      reason = "it needs --memory-limit=" + limit.getMemoryNeededInKb() + "K";
    } else if (cause instanceof EOFException) {
      reason = "it is cut short";
    } else {
      reason = cause instanceof IOException ? Failures.describe(cause) : "it is damaged";
    }
    return new IOException("cannot decode " + codec + " data: " + reason, failure);
  }

  @Override
  public void close() throws IOException {
    decoder.close();
  }

  /** Commons Compress's decoder would drop what it has read past the end. */
  private static final class ZlibStream extends InflaterInputStream {
    ZlibStream(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int read = super.read(target, offset, length);
      if (read < 0 && inf.getRemaining() > 0) {
        throw new IOException(TRAILING_DATA);
      }
      return read;
    }
  }
}
