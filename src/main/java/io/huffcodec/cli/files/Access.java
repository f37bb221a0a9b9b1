package io.huffcodec.cli.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;

/** Who may use a new file. All but {@link #USUAL} start from a file that only its owner can. */
public interface Access {
  /** That of the file which is replaced, or else what the umask allows. */
  Access USUAL = file -> {};

  Access PRIVATE = file -> {};

  void grant(Path file) throws IOException;

  /** Copies a regular file's mode, owners and times. */
  static Access of(Source source) {
    var attributes = source.attributes;
    return attributes == null ? USUAL : file -> FileMetadata.copy(attributes, file);
  }

  /** For a file that holds parts of all {@code sources}: private, unless anyone may read them. */
  static Access ofAll(List<Path> sources) throws IOException {
    for (Path source : sources) {
      if (!Files.isRegularFile(source)
          || (FileMetadata.read(source) instanceof PosixFileAttributes posix
              && !posix.permissions().containsAll(PosixFilePermissions.fromString("---r--r--")))) {
        return PRIVATE;
      }
    }
    return USUAL;
  }

  static Access ofReplaced(Path old) throws IOException {
    return FileMetadata.read(old) instanceof PosixFileAttributes posix
        ? file ->
            FileMetadata.copyAccess(
                posix, Files.getFileAttributeView(file, PosixFileAttributeView.class))
        : USUAL;
  }
}
