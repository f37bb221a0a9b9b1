package io.huffcodec.cli.decoding;

import io.huffcodec.cli.arguments.ReadLimits;
import io.huffcodec.cli.files.Failures;
import io.huffcodec.cli.files.ForeignCodec;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.jspecify.annotations.Nullable;

/** The content of gzip, bzip2, xz or zstd data, within the limits and with failures in words. */
final class ForeignStream extends InputStream {
  // The most that these two decoders hold. Unlike those for xz and zstd, they take no limit.
  private static final int GZIP_KIB = 64;
  private static final int BZIP2_KIB = 4608;

  private final ForeignCodec codec;
  private final CompressorInputStream decoder;
  private final long outputLimit;
  private @Nullable IOException failure;

  private ForeignStream(ForeignCodec codec, CompressorInputStream decoder, long outputLimit) {
    this.codec = codec;
    this.decoder = decoder;
    this.outputLimit = outputLimit;
  }

  static InputStream open(ForeignCodec codec, InputStream in, ReadLimits limits)
      throws IOException {
    int kib = limits.memoryKib();
    try {
      CompressorInputStream decoder =
          switch (codec) {
            case GZIP -> openBuiltIn(CompressorStreamFactory.GZIP, in, GZIP_KIB, kib);
            case BZIP2 -> openBuiltIn(CompressorStreamFactory.BZIP2, in, BZIP2_KIB, kib);
            case XZ -> openBuiltIn(CompressorStreamFactory.XZ, in, 0, kib);
            case ZSTD -> new ZstdProcess(in, kib);
          };
      return new ForeignStream(codec, decoder, limits.outputBytes());
    } catch (IOException | RuntimeException e) {
      throw explain(codec, e);
    }
  }

  private static CompressorInputStream openBuiltIn(
      String name, InputStream in, int neededKib, int limitKib) throws IOException {
    if (neededKib > limitKib) {
      throw new MemoryLimitException(neededKib, limitKib);
    }
    return new CompressorStreamFactory(true, limitKib).createCompressorInputStream(name, in);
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
    long before = decoder.getBytesRead();
    int read;
    try {
      read = decoder.read(target, offset, length);
    } catch (IOException | RuntimeException e) {
      failure = explain(codec, e);
      // The decoder has counted what it put in the target first: the last lines of a cut log.
      read = (int) (decoder.getBytesRead() - before);
      if (read == 0) {
        throw failure;
      }
    }
    if (decoder.getBytesRead() > outputLimit) {
      throw new IOException("output would pass the limit of " + outputLimit + " bytes");
    }
    return read;
  }

  /** Damage can also make the decoders of Commons Compress throw unchecked exceptions. */
  private static IOException explain(ForeignCodec codec, Exception failure) {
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
}
