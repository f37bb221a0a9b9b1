package io.huffcodec.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes test data with the system's own compressors. */
final class Tools {
  private Tools() {}

  /** Takes a command such as "xz -9", and skips the test if the program is missing. */
  static byte[] compress(String command, byte[] data) throws IOException, InterruptedException {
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
