package io.huffcodec.cli.files;

import io.huffcodec.HuffCompressorInputStream;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.archivers.ArchiveException;
import org.apache.commons.compress.archivers.ArchiveStreamFactory;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.jspecify.annotations.Nullable;

/** Says what an input is when it is not huff data. */
public final class ForeignFormats {
  /** The most that any detector reads: the header of a dump archive. */
  private static final int SIGNATURE_BYTES = 32 * 1024;

  private ForeignFormats() {}

  /** Buffers an input so that {@link #explain} can go back to its start. */
  public static InputStream rewindable(InputStream in) {
    InputStream buffered = new BufferedInputStream(in);
    buffered.mark(SIGNATURE_BYTES);
    return buffered;
  }

  /** Looks at the start of a rewindable input, and goes back there. */
  public static boolean startsWithMagic(InputStream rewindable) throws IOException {
    byte[] start = peek(rewindable, Long.BYTES);
    return HuffCompressorInputStream.matches(start, start.length);
  }

  /** Returns the format of a rewindable input if --any-format reads it, and goes back. */
  public static @Nullable ForeignCodec codecOf(InputStream rewindable) throws IOException {
    return ForeignCodec.ofData(peek(rewindable, ForeignCodec.MAGIC_BYTES));
  }

  private static byte[] peek(InputStream rewindable, int count) throws IOException {
    byte[] start = rewindable.readNBytes(count);
    rewindable.reset();
    return start;
  }

  /** Returns the error for a rewindable input that lacks the magic. */
  public static IOException explain(InputStream rewindable) throws IOException {
    rewindable.reset();
    byte[] start = rewindable.readNBytes(SIGNATURE_BYTES);
    String format = detect(start);
    String guess = format == null ? "" : "; it looks like " + format + " data";
    String remedy = ForeignCodec.ofData(start) == null ? "" : ", which -d --any-format reads";
    return new IOException("not in huff format" + guess + remedy);
  }

  private static @Nullable String detect(byte[] signature) {
    try {
      String name = CompressorStreamFactory.detect(new ByteArrayInputStream(signature));
      return switch (name) {
        case CompressorStreamFactory.GZIP -> "gzip";
        case CompressorStreamFactory.DEFLATE -> "zlib";
        case CompressorStreamFactory.Z -> "compress (.Z)";
        default -> name;
      };
    } catch (CompressorException notCompressed) {
      try {
        return ArchiveStreamFactory.detect(new ByteArrayInputStream(signature));
      } catch (ArchiveException notAnArchive) {
        return null;
      }
    }
  }
}
