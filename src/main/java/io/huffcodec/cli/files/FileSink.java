package io.huffcodec.cli.files;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A file that appears whole or not at all: it is written beside its target, then renamed. */
public final class FileSink extends Sink {
  private final TemporaryFile temporary;
  private final SparseOutputStream content;
  private final Path target;
  private final Access access;
  private final boolean replace;

  private FileSink(
      TemporaryFile temporary,
      SparseOutputStream content,
      Path target,
      Access access,
      boolean replace) {
    super(target.toString(), content);
    this.content = content;
    this.temporary = temporary;
    this.target = target;
    this.access = access;
    this.replace = replace;
  }

  static FileSink create(Path target, Access access, boolean replace) throws IOException {
    boolean takesOver = access == Access.USUAL && replace && Files.isRegularFile(target);
    Access chosen = takesOver ? Access.ofReplaced(target) : access;
    TemporaryFile temporary = TemporaryFile.beside(target, chosen != Access.USUAL);
    return new FileSink(
        temporary, new SparseOutputStream(temporary.channel()), target, chosen, replace);
  }

  @Override
  public void commit(boolean durably) throws FileException {
    try {
      content.finish();
      access.grant(temporary.path());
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
