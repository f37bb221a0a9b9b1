package io.huffcodec.cli.files;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/** A file that appears whole or not at all: it is written beside its target, then renamed. */
public final class FileSink extends Sink {
  private final TemporaryFile temporary;
  private final SparseOutputStream content;
  private final Path target;
  private final @Nullable BasicFileAttributes source;
  private final boolean replace;

  private FileSink(
      TemporaryFile temporary,
      SparseOutputStream content,
      Path target,
      @Nullable BasicFileAttributes source,
      boolean replace) {
    super(target.toString(), content);
    this.content = content;
    this.temporary = temporary;
    this.target = target;
    this.source = source;
    this.replace = replace;
  }

  /** The file takes its mode and times from {@code source}, or else from the umask and clock. */
  static FileSink create(Path target, @Nullable BasicFileAttributes source, boolean replace)
      throws IOException {
    TemporaryFile temporary = TemporaryFile.beside(target, source != null);
    return new FileSink(
        temporary, new SparseOutputStream(temporary.channel()), target, source, replace);
  }

  @Override
  public void commit(boolean durably) throws FileException {
    try {
      content.finish();
      if (source != null) {
        FileMetadata.copy(source, temporary.path());
      }
      if (durably) {
        temporary.channel().force(true);
      }
      // A network file system may report a full disk only now.
      temporary.channel().close();
      publish();
      if (durably) {
        FileMetadata.syncName(target);
      }
    } catch (IOException e) {
      throw new FileException(name, e);
    }
  }

  private void publish() throws IOException {
    if (replace) {
      Files.move(
          temporary.path(),
          target,
          StandardCopyOption.ATOMIC_MOVE,
          StandardCopyOption.REPLACE_EXISTING);
      return;
    }
    try {
      // Unlike a rename, a link cannot replace a file that has appeared in the meantime.
      Files.createLink(target, temporary.path());
    } catch (FileSystemException | UnsupportedOperationException takenOrNoLinks) {
      Files.move(temporary.path(), target);
    }
  }

  @Override
  public void close() throws IOException {
    temporary.close();
  }
}
