package io.huffcodec.cli.files;

import io.huffcodec.cli.arguments.Suffix;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What a file's suffixes say about it: a.tgz.huff is a.tar, in gzip, in huff.
 *
 * @param codecs the layers, from the outermost
 * @param content the file's path without their suffixes
 */
public record LayeredName(List<Codec> codecs, String content) {
  /** The most layers that are unwrapped, since data can be made to decode to itself. */
  public static final int MAX_LAYERS = 4;

  public static LayeredName of(Path file, Suffix huffSuffix) {
    List<Codec> codecs = new ArrayList<>();
    Path content = file;
    for (int layer = 0; layer < MAX_LAYERS; layer++) {
      content = peel(content, huffSuffix, codecs);
    }
    return new LayeredName(codecs, content.toString());
  }

  /** Removes the last suffix and adds its format to {@code codecs}, if it stands for one. */
  private static Path peel(Path file, Suffix huffSuffix, List<Codec> codecs) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    for (Codec codec : Codec.values()) {
      String ending = dot > 0 ? codec.contentEnding(name.substring(dot)) : null;
      if (ending != null) {
        codecs.add(codec);
        return file.resolveSibling(name.substring(0, dot) + ending);
      }
    }
    if (!huffSuffix.ends(file)) {
      return file;
    }
    codecs.add(Codec.HUFF);
    return file.getFileSystem().getPath(huffSuffix.removeFrom(file));
  }
}
