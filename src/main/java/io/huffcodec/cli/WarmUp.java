package io.huffcodec.cli;

import io.huffcodec.cli.console.StandardStreams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A round trip that loads the classes of a usual run, for bin/huff to archive. */
final class WarmUp {
  private WarmUp() {}

  /** Takes the name of a scratch file in a folder that the caller removes. */
  public static void main(String[] arguments) throws IOException {
    String file = arguments[0];
    Files.writeString(Path.of(file), "several blocks of text to code\n".repeat(20_000));
    StandardStreams streams = StandardStreams.ofProcess();
    Main.run(streams, "-T2", "--rm", file);
    Main.run(streams, "-dv", "-T2", file + ".huff");
    Main.run(streams, "-9c", file);
  }
}
