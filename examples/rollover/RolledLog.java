package examples;

import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffParameters;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;

/** Compresses a log that has been rolled over. The Logback and Log4j examples all need it. */
final class RolledLog {
  private static final HuffParameters ARCHIVE = HuffParameters.builder().archive(true).build();

  private RolledLog() {}

  /**
   * Replaces {@code plain} with {@code packed}, in archive mode and with the same mode and time. If
   * anything fails, or {@code packed} exists, {@code plain} stays.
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
      if (Files.getFileAttributeView(plain, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(plain));
      }
      Files.move(partial, packed);
    } finally {
      Files.deleteIfExists(partial);
    }
    Files.delete(plain);
  }
}
