package io.huffcodec.cli.files;

import java.util.List;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.jspecify.annotations.Nullable;

/** The compressed formats that the command can decode, and their suffixes. */
public enum Codec {
  /** Its suffix is the user's choice. */
  HUFF("huff", "huff", ""),
  GZIP("gzip", CompressorStreamFactory.GZIP, ".gz", ".tgz"),
  BZIP2("bzip2", CompressorStreamFactory.BZIP2, ".bz2", ".tbz2", ".tbz"),
  XZ("xz", CompressorStreamFactory.XZ, ".xz", ".txz"),
  ZSTD("zstd", CompressorStreamFactory.ZSTANDARD, ".zst", ".tzst"),
  LZMA("lzma", CompressorStreamFactory.LZMA, ".lzma", ".tlz"),
  LZ4("LZ4", CompressorStreamFactory.LZ4_FRAMED, ".lz4", ".tlz4"),
  COMPRESS("compress (.Z)", CompressorStreamFactory.Z, ".Z", ".taZ"),
  SNAPPY("Snappy", CompressorStreamFactory.SNAPPY_FRAMED, ".sz"),
  ZLIB("zlib", CompressorStreamFactory.DEFLATE, ".zz");

  /** What Commons Compress calls the format. */
  public final String id;

  private final String title;
  private final String suffix;

  @SuppressWarnings("ImmutableEnumChecker") // List.of makes it.
  private final List<String> tarSuffixes;

  Codec(String title, String id, String suffix, String... tarSuffixes) {
    this.title = title;
    this.id = id;
    this.suffix = suffix;
    this.tarSuffixes = List.of(tarSuffixes);
  }

  /** Takes what {@link ForeignFormats#detect} found. Returns null for plain data or an archive. */
  public static @Nullable Codec of(@Nullable String id) {
    for (Codec codec : values()) {
      if (codec.id.equals(id)) {
        return codec;
      }
    }
    return null;
  }

  /** Returns what replaces {@code ending} in the content's name, or null for another format's. */
  @Nullable String contentEnding(String ending) {
    return ending.equals(suffix) ? "" : tarSuffixes.contains(ending) ? ".tar" : null;
  }

  @Override
  public String toString() {
    return title;
  }
}
