package io.huffcodec.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.apache.commons.compress.compressors.snappy.FramedSnappyCompressorOutputStream;

/** Makes test data with the system's own compressors. */
final class Tools {
  private Tools() {}

  /** Takes a command such as "xz -9", and skips the test if the program is missing. */
  static byte[] compress(String command, byte[] data) throws IOException, InterruptedException {
    if (command.equals("zlib") || command.equals("snappy")) {
      // No common program writes these two.
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream out =
          command.equals("zlib")
              ? new DeflaterOutputStream(packed, new Deflater(2))
              : new FramedSnappyCompressorOutputStream(packed)) {
        out.write(data);
      }
      return packed.toByteArray();
    }
    Shell.assumeInstalled(command.split(" ", -1)[0]);
    Path file = Files.write(Files.createTempFile("huff", ".plain"), data);
    try {
      return new Shell(file.getParent())
          .run(command + " <" + file.getFileName())
          .assertSucceeded()
          .out;
    } finally {
      Files.delete(file);
    }
  }
}
