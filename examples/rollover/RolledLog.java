package examples;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffParameters;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;

/** Compresses a log that has been rolled over. The Logback and Log4j examples all need it. */
final class RolledLog {
  private static final HuffParameters ARCHIVE = HuffParameters.builder().archive(true).build();

  private RolledLog() {}

  /**
   * Replaces {@code plain} with {@code packed}, in archive mode and with the same owner, group,
   * mode and time. If anything fails, even setting those, or {@code packed} exists, {@code plain}
   * stays.
   */
  static void compress(Path plain, Path packed) throws IOException {
    Path folder = packed.toAbsolutePath().getParent();
    Path partial = Files.createTempFile(folder, ".huff-", ".tmp");
    try {
      try (var file = FileChannel.open(partial, StandardOpenOption.WRITE);
          var out = new HuffCompressorOutputStream(Channels.newOutputStream(file), ARCHIVE)) {
        Files.copy(plain, out);
        out.finish();
        file.force(true);
      }
      Files.setLastModifiedTime(partial, Files.getLastModifiedTime(plain));
      var access =
          Files.getFileAttributeView(partial, PosixFileAttributeView.class, NOFOLLOW_LINKS);
      if (access != null) {
        PosixFileAttributes original = Files.readAttributes(plain, PosixFileAttributes.class);
        access.setGroup(original.group()); // First, or the mode would let another group in.
        access.setPermissions(original.permissions());
        access.setOwner(original.owner());
      }
      Files.move(partial, packed);
    } finally {
      Files.deleteIfExists(partial);
    }
    Files.delete(plain);
  }
}
