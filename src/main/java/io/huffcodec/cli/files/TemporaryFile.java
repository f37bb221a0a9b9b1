package io.huffcodec.cli.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOConsumer;

/** A new file that is deleted when it is closed, or when a signal ends the process first. */
public final class TemporaryFile implements Closeable {
  // The lock on PENDING keeps a file from being made after the shutdown hook has run.
  private static final Set<Path> PENDING = new HashSet<>();
  private static boolean exiting;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(TemporaryFile::deletePending));
  }

  private final Path path;
  private final FileChannel channel;

  private TemporaryFile(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  static TemporaryFile beside(Path neighbour, boolean ownerOnly) throws IOException {
    // Not derived from the neighbour's name, which may already be as long as a name can be.
    String random = Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), 36);
    Path path = neighbour.resolveSibling(".huff-" + random + ".tmp");
    FileAttribute<?>[] mode =
        ownerOnly && FileMetadata.isPosix(path)
            ? new FileAttribute<?>[] {
              PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
            }
            : new FileAttribute<?>[0];
    // Windows leaves holes only in a file that was made sparse.
    Set<StandardOpenOption> options =
        Set.of(
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.SPARSE);
    synchronized (PENDING) {
      if (exiting) {
        throw new InterruptedIOException("interrupted");
      }
      FileChannel channel = FileChannel.open(path, options, mode);
      PENDING.add(path);
      return new TemporaryFile(path, channel);
    }
  }

  /** Copies the rest of {@code in} to a private file in Java's temporary folder. */
  public static TemporaryFile copyOf(InputStream in) throws IOException {
    return filledBy(in::transferTo);
  }

  /** Makes a private file in Java's temporary folder. The {@code writer} must not close it. */
  public static TemporaryFile filledBy(IOConsumer<OutputStream> writer) throws IOException {
    Path folder = Path.of(System.getProperty("java.io.tmpdir"));
    TemporaryFile copy;
    try {
      copy = beside(folder.resolve("copy"), true);
    } catch (IOException e) {
      throw new FileException(folder.toString(), e);
    }
    try {
      writer.accept(new Sink(folder.toString(), Channels.newOutputStream(copy.channel)));
      return copy;
    } catch (IOException | RuntimeException | Error e) {
      IOUtils.closeQuietly(copy, e::addSuppressed);
      throw e;
    }
  }

  public Path path() {
    return path;
  }

  public FileChannel channel() {
    return channel;
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      synchronized (PENDING) {
        PENDING.remove(path);
        Files.deleteIfExists(path);
      }
    }
  }

  private static void deletePending() {
    synchronized (PENDING) {
      exiting = true;
      for (Path path : PENDING) {
        FileUtils.deleteQuietly(path.toFile());
      }
    }
  }
}
