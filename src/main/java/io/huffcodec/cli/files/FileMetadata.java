package io.huffcodec.cli.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashSet;
import java.util.Set;

/** Reads and copies what a file system knows about a file. */
public final class FileMetadata {
  private static final int TYPE_MASK = 0170000;
  private static final int FIFO = 0010000;
  private static final int BLOCK_DEVICE = 0060000;

  private FileMetadata() {}

  /** Returns POSIX attributes where there are any. */
  public static BasicFileAttributes read(Path file) throws IOException {
    return isPosix(file)
        ? Files.readAttributes(file, PosixFileAttributes.class)
        : Files.readAttributes(file, BasicFileAttributes.class);
  }

  static boolean isPosix(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  public static boolean isPipe(Path file) {
    return hasType(file, FIFO);
  }

  static boolean isDisk(Path file) {
    return hasType(file, BLOCK_DEVICE);
  }

  /** Tells whether both exist and are one file, under whatever names and links. */
  public static boolean isSame(Path one, Path other) throws IOException {
    return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
  }

  /** Returns a key that is equal for all names of one file, as far as the file system tells. */
  static Object identity(Path file, LinkOption... links) throws IOException {
    Object key = Files.readAttributes(file, BasicFileAttributes.class, links).fileKey();
    return key != null ? key : file.toRealPath(links);
  }

  /** Makes a new name survive a power cut. Windows cannot open a folder to do so. */
  static void syncName(Path file) throws IOException {
    if (isPosix(file)) {
      try (FileChannel folder = FileChannel.open(file.resolveSibling("."))) {
        folder.force(true);
      }
    }
  }

  /** Gives a private file the times, mode and, as far as allowed, the owners of its source. */
  static void copy(BasicFileAttributes source, Path target) throws IOException {
    // Java opens a file to set its times, which fails if the umask left it unreadable.
    if (isPosix(target) && !Files.isReadable(target)) {
      Files.setPosixFilePermissions(target, Set.of(PosixFilePermission.OWNER_READ));
    }
    Files.getFileAttributeView(target, BasicFileAttributeView.class)
        .setTimes(source.lastModifiedTime(), source.lastAccessTime(), null);
    if (source instanceof PosixFileAttributes posix) {
      copyAccess(posix, Files.getFileAttributeView(target, PosixFileAttributeView.class));
    }
  }

  static void copyAccess(PosixFileAttributes source, PosixFileAttributeView target)
      throws IOException {
    Set<PosixFilePermission> mode = new HashSet<>(source.permissions());
    try {
      target.setGroup(source.group());
    } catch (FileSystemException notAMember) {
      // The target's group differs, so group and others keep only the rights that both had.
      keepOnlyTogether(mode, PosixFilePermission.GROUP_READ, PosixFilePermission.OTHERS_READ);
      keepOnlyTogether(mode, PosixFilePermission.GROUP_WRITE, PosixFilePermission.OTHERS_WRITE);
      keepOnlyTogether(mode, PosixFilePermission.GROUP_EXECUTE, PosixFilePermission.OTHERS_EXECUTE);
    }
    try {
      target.setPermissions(mode);
      target.setOwner(source.owner());
    } catch (FileSystemException notAllowed) {
      // Only root may give a file away, and FAT has no modes. The file stays with its writer.
    }
  }

  private static void keepOnlyTogether(
      Set<PosixFilePermission> mode, PosixFilePermission group, PosixFilePermission others) {
    if (mode.contains(group) != mode.contains(others)) {
      mode.remove(group);
      mode.remove(others);
    }
  }

  private static boolean hasType(Path file, int type) {
    try {
      return ((int) Files.getAttribute(file, "unix:mode") & TYPE_MASK) == type;
    } catch (IOException | UnsupportedOperationException unknown) {
      return false;
    }
  }
}
