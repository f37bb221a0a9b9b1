package io.huffcodec.cli.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Refuses names that are invalid in the locale's encoding, which Java would silently change. */
public final class FileNames {
  private static final String UNDECODABLE = "the name is not valid in the locale's encoding";
  private static final char REPLACEMENT = 0xFFFD;

  private FileNames() {}

  public static Path toPath(String name, FileSystem fileSystem) throws FileException {
    if (name.isEmpty()) {
      throw new FileException("''", "No such file or directory");
    }
    try {
      Path path = fileSystem.getPath(name);
      if (name.indexOf(REPLACEMENT) >= 0 && !Files.exists(path, NOFOLLOW_LINKS)) {
        throw new FileException(name, UNDECODABLE);
      }
      if (!path.isAbsolute() && isWorkingFolderMisspelt()) {
        throw new FileException(
            name, "the working folder's name is not valid in the locale's encoding");
      }
      return path;
    } catch (InvalidPathException e) {
      throw new FileException(
          name,
          name.indexOf(REPLACEMENT) >= 0 ? UNDECODABLE : "not a valid name: " + e.getReason());
    }
  }

  /**
   * Java resolves relative names against its decoded name of the working folder, which may be
   * wrong. On Linux, bin/huff avoids that by passing /proc/self/cwd.
   */
  private static boolean isWorkingFolderMisspelt() {
    return System.getProperty("user.dir").indexOf(REPLACEMENT) >= 0 && !Files.exists(Path.of("."));
  }
}
