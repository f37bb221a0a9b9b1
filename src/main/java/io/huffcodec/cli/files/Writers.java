package io.huffcodec.cli.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/**
 * The files that programs have open for writing, as far as Linux's /proc shows them: all to root,
 * and to other users those of their own programs.
 */
public final class Writers {
  /** A scan serves for this many times its own duration, so that many files cost little more. */
  private static final int REUSE_FACTOR = 10;

  private final Set<Object> openFiles = new HashSet<>();
  private long nextScan = System.nanoTime();

  public boolean haveOpen(Path file) throws IOException {
    long start = System.nanoTime();
    if (start - nextScan >= 0) {
      scan();
      long end = System.nanoTime();
      nextScan = end + REUSE_FACTOR * (end - start);
    }
    return openFiles.contains(FileMetadata.identity(file));
  }

  private void scan() {
    openFiles.clear();
    for (File process : entries(new File("/proc"))) {
      for (File descriptor : entries(new File(process, "fd"))) {
        try {
          // The link's own mode tells how the file was opened.
          Path link = descriptor.toPath();
          if (Files.getPosixFilePermissions(link, NOFOLLOW_LINKS).contains(OWNER_WRITE)) {
            openFiles.add(FileMetadata.identity(link));
          }
        } catch (IOException closedOrHidden) {
          // There is nothing to see.
        }
      }
    }
  }

  private static File[] entries(File folder) {
    return Objects.requireNonNullElse(folder.listFiles(), new File[0]);
  }
}
