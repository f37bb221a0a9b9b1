package io.huffcodec.cli.files;

import io.huffcodec.cli.console.StandardStreams;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Tells whether writing an output would change an input, also behind a redirection. */
final class SameFile {
  /** Far past any data, so that a lock there keeps nobody from reading or writing. */
  private static final long UNUSED_BYTE = Long.MAX_VALUE - 1;

  private SameFile() {}

  static boolean test(Path input, Path output, StandardStreams streams) throws IOException {
    // Windows has no /dev/stdin or /dev/stdout.
    FileChannel namelessIn =
        isMissing(input, streams.inFile()) && streams.in() instanceof FileInputStream in
            ? in.getChannel()
            : null;
    FileChannel namelessOut =
        isMissing(output, streams.outFile()) && streams.out() instanceof FileOutputStream out
            ? out.getChannel()
            : null;
    if (namelessIn == null && namelessOut == null) {
      // A terminal, a socket or /dev/null can safely be both input and output.
      return (Files.isRegularFile(output) || FileMetadata.isDisk(output))
          && FileMetadata.isSame(input, output);
    }
    try (FileChannel namedIn = openIfRegular(input);
        FileChannel namedOut = openIfRegular(output)) {
      FileChannel in = namedIn != null ? namedIn : namelessIn;
      FileChannel out = namedOut != null ? namedOut : namelessOut;
      return in != null && out != null && in.size() > 0 && locksOverlap(in, out, namedOut != null);
    } catch (IOException cannotBeLocked) {
      return false;
    }
  }

  private static boolean isMissing(Path path, Path standard) {
    return path.equals(standard) && !Files.exists(path);
  }

  private static @Nullable FileChannel openIfRegular(Path path) throws IOException {
    return Files.isRegularFile(path) ? FileChannel.open(path) : null;
  }

  /** The JVM tracks its locks by file, which is Java's only way to compare open files. */
  @SuppressWarnings("try")
  private static boolean locksOverlap(FileChannel in, FileChannel out, boolean outIsReadOnly)
      throws IOException {
    try (FileLock first = in.tryLock(UNUSED_BYTE, 1, true);
        FileLock second = out.tryLock(UNUSED_BYTE, 1, outIsReadOnly)) {
      return false;
    } catch (OverlappingFileLockException sameFile) {
      return true;
    }
  }
}
