package io.huffcodec.cli;

import io.huffcodec.cli.console.StandardStreams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Runs that load the classes of a usual one, for bin/huff's archive and the bundle's AOT cache. */
final class WarmUp {
  private WarmUp() {}

  /**
   * Takes the name of a scratch file in a folder that the caller removes, and then {@code
   * --profile} if the JVM also records how the code runs.
   */
  static void run(StandardStreams streams, String[] arguments) throws IOException {
    String file = arguments[0];
    StringBuilder table = new StringBuilder();
    for (int row = 0; row < 20_000; row++) {
      table.append(row).append(",several blocks of text,").append(row * 7919L % 1009).append('\n');
    }
    Files.writeString(Path.of(file), table);
    Main.run(streams, "-1T2", "--rm", file);
    System.setProperty("huff.onlyIfShort", "true");
    Main.run(streams, "-dv", "-T2", file + ".huff");
    Main.run(streams, "-f", file);
    Main.run(streams, "-df", file + ".huff");
    Main.run(streams, "-7c", file);
    Main.run(streams, GrepCommand.OPTION, "-c", "text", file + ".huff");
    if (List.of(arguments).contains("--profile")) {
      readArchives(streams, file);
    }
  }

  /** Reads a table, JSON and a log for long enough that the JIT compiles the reader. */
  private static void readArchives(StandardStreams streams, String file) throws IOException {
    List<String> formats =
        List.of(
            "%d,%s,%s,%.2f,%x,\"item %d\"\n",
            "{\"id\":%d,\"at\":\"%s\",\"kind\":\"%s\",\"price\":%.2f,\"tag\":\"%x\",\"item\":%d}\n",
            "%2$s %3$s [worker-%6$d] request %1$d for /files/%5$x took %4$.3f ms\n");
    List<String> words = List.of("INFO", "WARN", "DEBUG", "ERROR", "NOTICE");
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (String format : formats) {
      for (int row = 0; row < 50_000; row++) {
        int item = random.nextInt(1 + random.nextInt(1000));
        text.append(
            String.format(
                Locale.ROOT,
                format,
                row,
                Instant.ofEpochSecond(1_700_000_000L + 3L * row + random.nextInt(3)),
                words.get(item % words.size()),
                100 * random.nextGaussian(),
                random.nextInt(),
                item));
      }
    }
    Files.writeString(Path.of(file), text);
    Main.run(streams, "-f", file);
    for (int pass = 0; pass < 20; pass++) {
      Main.run(streams, "-df", "-T" + (1 + pass % 2), file + ".huff");
    }
  }
}
