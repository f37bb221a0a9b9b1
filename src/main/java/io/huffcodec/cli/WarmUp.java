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
    StringBuilder table = new StringBuilder();
    for (int row = 0; row < 20_000; row++) {
      table.append(row).append(",several blocks of text,").append(row * 7919L % 1009).append('\n');
    }
    Files.writeString(Path.of(file), table);
    StandardStreams streams = StandardStreams.ofProcess();
    Main.run(streams, "-T2", "--rm", file);
    Main.run(streams, "-dv", "-T2", file + ".huff");
    Main.run(streams, "-af", file);
    Main.run(streams, "-df", file + ".huff");
    Main.run(streams, "-7c", file);
  }
}
