package io.huffcodec.cli.files;

import io.huffcodec.cli.arguments.OutputFolder;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.stream.StreamSupport;

/**
 * Makes the folders that outputs go to.
 *
 * @param durably whether they must survive a power cut
 */
record OutputTree(OutputFolder top, boolean durably) {
  /** Returns the folder for an input's output, which is always within the top one. */
  Path folderFor(Path input) throws IOException {
    Path root = FileNames.toPath(top.name(), input.getFileSystem());
    Path parent = top.mirrors() ? input.getParent() : null;
    if (parent != null
        && StreamSupport.stream(parent.spliterator(), false)
            .anyMatch(name -> name.toString().equals(".."))) {
      throw new IOException("a path with .. cannot be mirrored");
    }
    make(root);
    if (parent == null) {
      return root;
    }
    Path folder = root;
    Path original = parent.getRoot();
    for (Path name : parent) {
      original = original == null ? name : original.resolve(name);
      if (!name.toString().equals(".")) {
        folder = folder.resolve(name);
        make(folder, modeOf(original));
        if (!folder.toRealPath().startsWith(root.toRealPath())) {
          throw new FileException(folder.toString(), "is a link that leads out of " + root);
        }
      }
    }
    return folder;
  }

  private void make(Path folder, FileAttribute<?>... mode) throws FileException {
    if (Files.isDirectory(folder)) {
      return;
    }
    if (folder.getParent() != null) {
      make(folder.getParent());
    }
    try {
      Files.createDirectory(folder, mode);
      if (durably) {
        FileMetadata.syncName(folder);
      }
    } catch (FileAlreadyExistsException taken) {
      // Another huff may have just made it, as under xargs -P.
      if (!Files.isDirectory(folder)) {
        throw new FileException(folder.toString(), "is not a directory");
      }
    } catch (IOException e) {
      throw new FileException(folder.toString(), e);
    }
  }

  /** Returns the mode for a mirror of {@code original}, so that a private folder stays private. */
  private static FileAttribute<?>[] modeOf(Path original) throws IOException {
    if (!FileMetadata.isPosix(original)) {
      return new FileAttribute<?>[0];
    }
    Set<PosixFilePermission> mode = PosixFilePermissions.fromString("rwx------");
    mode.addAll(Files.getPosixFilePermissions(original));
    return new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(mode)};
  }
}
