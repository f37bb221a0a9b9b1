package io.huffcodec.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.huffcodec.HuffCompressorInputStream;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.ArchiveException;
import org.apache.commons.compress.archivers.ArchiveStreamFactory;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.jspecify.annotations.Nullable;

/** Tells an input's format from its first bytes, with the detectors of Commons Compress. */
public final class ForeignFormats {
  /** Holds any compressor's signature, and in bzip2 data the first byte that cannot be text. */
  public static final int START_BYTES = 16;

  /** The most that any detector reads: the header of a dump archive. */
  private static final int SIGNATURE_BYTES = 32 * 1024;

  /** The last character may be cut. Text can start like bzip2 or zlib, as "x^2" does. */
  private static final Pattern TEXT = Pattern.compile("[\\P{Cc}\\s\\e&&[^\\uFFFD]]*\\uFFFD?");

  private ForeignFormats() {}

  /** Buffers an input so that the methods below can go back to its start. */
  public static InputStream rewindable(InputStream in) {
    InputStream buffered = new BufferedInputStream(in);
    buffered.mark(SIGNATURE_BYTES);
    return buffered;
  }

  /** Looks at the start of a rewindable input, and goes back there. */
  public static boolean startsWithMagic(InputStream rewindable) throws IOException {
    return Codec.of(detect(rewindable)) == Codec.HUFF;
  }

  /**
   * Looks at the start of a rewindable input, and goes back there. It waits for no more than a line
   * of text, since a live pipe may then fall silent.
   */
  public static @Nullable String detect(InputStream rewindable) throws IOException {
    byte[] start = new byte[START_BYTES];
    int length = 0;
    for (int next; length < start.length && (next = rewindable.read()) >= 0; ) {
      start[length++] = (byte) next;
      if (next == '\n' && bySignature(Arrays.copyOf(start, length)) == null) {
        break;
      }
    }
    rewindable.reset();
    return detect(Arrays.copyOf(start, length));
  }

  /** Returns Commons Compress's name for a compressed format or an archive, or else null. */
  public static @Nullable String detect(byte[] start) {
    return TEXT.matcher(new String(start, UTF_8)).matches() ? null : bySignature(start);
  }

  /** Returns the error for a rewindable input that lacks the magic. */
  public static IOException explain(InputStream rewindable) throws IOException {
    rewindable.reset();
    String format = detect(rewindable.readNBytes(SIGNATURE_BYTES));
    Codec codec = Codec.of(format);
    String guess = "; it looks like " + (codec == null ? format : codec) + " data";
    String remedy = codec == null ? "" : ", which -d --any-format reads";
    return new IOException("not in huff format" + (format == null ? "" : guess + remedy));
  }

  private static @Nullable String bySignature(byte[] start) {
    if (HuffCompressorInputStream.matches(start, start.length)) {
      return Codec.HUFF.id;
    }
    try {
      return CompressorStreamFactory.detect(new ByteArrayInputStream(start));
    } catch (CompressorException notCompressed) {
      try {
        return ArchiveStreamFactory.detect(new ByteArrayInputStream(start));
      } catch (ArchiveException notAnArchive) {
        return null;
      }
    }
  }
}
