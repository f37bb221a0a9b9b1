package io.huffcodec.cli.arguments;

import io.huffcodec.HuffUtils;
import java.io.File;
import java.nio.file.Path;

/** The suffix of compressed files. As in gzip, the standard one is recognised even with -S. */
public final class Suffix {
  static final Suffix STANDARD = new Suffix(HuffUtils.getCompressedFileName(""));

  private final String text;

  private Suffix(String text) {
    this.text = text;
  }

  static Suffix parse(String text) {
    if (text.isEmpty() || text.contains("/") || text.contains(File.separator)) {
      throw new IllegalArgumentException("'" + text + "' cannot end a file's name");
    }
    return new Suffix(text);
  }

  public boolean ends(Path file) {
    return endsInText(file) || HuffUtils.isCompressedFileName(String.valueOf(file.getFileName()));
  }

  public String addTo(Path file) {
    return file + text;
  }

  public String removeFrom(Path file) {
    String name = file.toString();
    return endsInText(file)
        ? name.substring(0, name.length() - text.length())
        : HuffUtils.getUncompressedFileName(name);
  }

  private boolean endsInText(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.length() > text.length() && name.endsWith(text);
  }

  @Override
  public String toString() {
    return text;
  }
}
