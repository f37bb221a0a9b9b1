package io.huffcodec.cli.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The regular files that no output may replace, under whatever names and links. */
final class ProtectedFiles {
  /** Each file's identity at the start of the run, since {@code --rm} may remove the file. */
  private final Map<Path, Object> identityOf = new HashMap<>();

  /** How often each file is still to be read, since a run may name one several times. */
  private final Map<Object, Integer> usesLeft = new HashMap<>();

  void add(Path file) {
    Object identity = identity(file);
    if (identity != null) {
      identityOf.put(file, identity);
      usesLeft.merge(identity, 1, Integer::sum);
    }
  }

  /** Undoes one {@link #add}. */
  void release(Path file) {
    Object identity = identityOf.get(file);
    if (identity != null) {
      usesLeft.merge(identity, -1, Integer::sum);
    }
  }

  boolean contains(Path file) {
    Object identity = identity(file);
    return identity != null && usesLeft.getOrDefault(identity, 0) > 0;
  }

  private static @Nullable Object identity(Path file) {
    try {
      return Files.isRegularFile(file) ? FileMetadata.identity(file) : null;
    } catch (IOException justRemoved) {
      return null;
    }
  }
}
