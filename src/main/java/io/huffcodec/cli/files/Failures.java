package io.huffcodec.cli.files;

import io.huffcodec.format.HuffLimitException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.apache.commons.compress.MemoryLimitException;

/** Puts exceptions into words. */
public final class Failures {
  private Failures() {}

  public static String describe(String name, Throwable failure) {
    return failure instanceof FileException ? describe(failure) : name + ": " + describe(failure);
  }

  public static String describe(Throwable failure) {
    if (failure instanceof NoSuchFileException) {
      return "No such file or directory";
    }
    if (failure instanceof AccessDeniedException) {
      return "Permission denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "already exists; use -f to overwrite it";
    }
    if (failure instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    if (failure instanceof UncheckedIOException && failure.getCause() != null) {
      return describe(failure.getCause());
    }
    if (failure instanceof HuffLimitException
        && failure.getCause() instanceof MemoryLimitException) {
      // The library's message names its builder's method, where the user needs the option.
      return String.valueOf(failure.getMessage())
          .replaceFirst(
              "memoryLimitKiB\\((\\d+)\\)",
              "--memory-limit=$1K, with a heap of twice that (JAVA_OPTS=-Xmx...),");
    }
    if (failure instanceof IOException) {
      return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory; use fewer threads (-T1) or a larger heap (JAVA_OPTS=-Xmx1g)";
    }
    return "internal error: " + failure;
  }

  /** Readies what another thread has failed with for throwing on this one. */
  public static IOException asIoException(Throwable failure) {
    return failure instanceof IOException same ? same : new IOException(describe(failure), failure);
  }

  /**
   * Tells whether {@code failure} is EPIPE. Java hides errno and the message depends on the locale,
   * so this breaks a pipe of its own and compares the messages.
   */
  public static boolean isClosedPipe(Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    if (root.getClass() != IOException.class) {
      return false;
    }
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException closedPipe) {
      return Objects.equals(closedPipe.getMessage(), root.getMessage());
    }
  }
}
