package io.huffcodec.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Runs the suites that {@code bin/bench} is asked for. */
public final class Main {
  private static final List<String> DEFAULT_SUITES = List.of("peers", "calls", "messages");

  private Main() {}

  /** Takes a folder, or an empty string for the default set, and then suite names. */
  public static void main(String[] args) throws IOException {
    Path folder = args[0].isEmpty() ? Inputs.makeDefaultSet() : Path.of(args[0]);
    System.out.println("# JDK " + Runtime.version() + ", " + folder.getFileName());
    for (String suite : args.length > 1 ? List.of(args).subList(1, args.length) : DEFAULT_SUITES) {
      switch (suite) {
        case "peers" -> SpeedSuites.peers(Inputs.largeFiles(folder));
        case "quick" -> SpeedSuites.quick(Inputs.largeFiles(folder));
        case "calls" -> SpeedSuites.calls(Inputs.largeFiles(folder));
        case "messages" -> SpeedSuites.messages(Inputs.largeFiles(folder));
        case "noise" -> SpeedSuites.noise(Inputs.largeFiles(folder));
        case "planes" -> SpeedSuites.planes(Inputs.largeFiles(folder));
        case "threads" -> SpeedSuites.threads(Inputs.largeFiles(folder));
        case "scale" -> LongRuns.scale(Inputs.largeFiles(folder));
        case "seek" -> LongRuns.seek(Inputs.largeFiles(folder));
        case "hadoop" -> HadoopSuite.lineCount(Inputs.largeFiles(folder));
        case "alphabets" -> SizeSuites.alphabets(Inputs.largeFiles(folder));
        case "trained" -> SizeSuites.trained(Inputs.largeFiles(folder));
        case "headers" -> SizeSuites.headers(args[0].isEmpty() ? Path.of("src") : folder);
        default -> throw new IllegalArgumentException("no suite or folder is named " + suite);
      }
    }
  }
}
