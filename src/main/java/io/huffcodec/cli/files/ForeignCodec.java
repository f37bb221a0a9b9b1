package io.huffcodec.cli.files;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The compressed formats other than huff that the command can read, by magic and by name. */
public enum ForeignCodec {
  GZIP("1f8b08", ".gz", ".tgz"),
  /** Text may start with "BZh", so the magic of the first block or of the end must follow. */
  BZIP2("425a683[1-9](314159265359|177245385090)", ".bz2", ".tbz2", ".tbz"),
  XZ("fd377a585a00", ".xz", ".txz"),
  /** pzstd starts its files with a skippable frame. */
  ZSTD("28b52ffd|5.2a4d18", ".zst", ".tzst");

  /** How many bytes of an input tell its format. */
  public static final int MAGIC_BYTES = 10;

  private final String magicInHex;
  private final String suffix;

  @SuppressWarnings("ImmutableEnumChecker") // List.of makes it.
  private final List<String> tarSuffixes;

  ForeignCodec(String magicInHex, String suffix, String... tarSuffixes) {
    this.magicInHex = "(" + magicInHex + ").*";
    this.suffix = suffix;
    this.tarSuffixes = List.of(tarSuffixes);
  }

  /** Returns the format of data that begins with {@code start}, or null for any other data. */
  public static @Nullable ForeignCodec ofData(byte[] start) {
    String hex = HexFormat.of().formatHex(start, 0, Math.min(start.length, MAGIC_BYTES));
    for (ForeignCodec codec : values()) {
      if (hex.matches(codec.magicInHex)) {
        return codec;
      }
    }
    return null;
  }

  /** Returns the format that the suffix of {@code file} stands for, or null. */
  public static @Nullable ForeignCodec ofName(Path file) {
    for (ForeignCodec codec : values()) {
      if (!codec.contentName(file).equals(file.toString())) {
        return codec;
      }
    }
    return null;
  }

  /** Turns x.gz into x and x.tgz into x.tar, and leaves a name with another suffix as it is. */
  String contentName(Path file) {
    String name = file.toString();
    int dot = String.valueOf(file.getFileName()).lastIndexOf('.') > 0 ? name.lastIndexOf('.') : -1;
    if (dot < 0) {
      return name;
    }
    String stem = name.substring(0, dot);
    String ending = name.substring(dot);
    return ending.equals(suffix) ? stem : tarSuffixes.contains(ending) ? stem + ".tar" : name;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
