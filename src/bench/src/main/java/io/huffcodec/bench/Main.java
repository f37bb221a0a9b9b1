package io.huffcodec.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs the suites that {@code bin/bench} is asked for. */
public final class Main {
  private static final List<String> DEFAULT_SUITES = List.of("ladder", "calls", "messages");
  private static final Map<String, ArchiveSuite> ARCHIVE_SUITES =
      Map.of(
          "tables",
          ArchiveSuite.TABLES,
          "mixed",
          ArchiveSuite.MIXED,
          "binary",
          ArchiveSuite.BINARY,
          "tarballs",
          ArchiveSuite.TARBALLS);

  private Main() {}

  /**
   * Takes folders and files, "--", and then suite names. Codecs follow "compare" or an archive
   * suite.
   */
  public static void main(String[] args) throws IOException {
    if (Rounds.COUNT < 1) {
      throw new IllegalArgumentException("rounds must be at least 1");
    }
    List<String> words = List.of(args);
    int divider = words.indexOf("--");
    List<Path> named = words.subList(0, divider).stream().map(Path::of).toList();
    List<Path> inputs = named.isEmpty() ? List.of(Inputs.makeDefaultSet()) : named;
    List<String> suites =
        divider + 1 < words.size() ? words.subList(divider + 1, words.size()) : DEFAULT_SUITES;

    System.out.printf(
        "# JDK %s, flags %s, %s%n%nSpeeds: median round [lowest-highest] (median ratio).%n",
        Runtime.version(), JvmFlags.chosen(), inputs.stream().map(Path::getFileName).toList());
    for (int i = 0; i < suites.size(); i++) {
      List<String> rest = suites.subList(i + 1, suites.size());
      ArchiveSuite archiveSuite = ARCHIVE_SUITES.get(suites.get(i));
      if (archiveSuite != null) {
        archiveSuite.run(Inputs.largeFiles(named), rest);
        return;
      }
      switch (suites.get(i)) {
        case "compare" -> {
          SpeedSuites.compare(Inputs.largeFiles(inputs), rest);
          return;
        }
        case "headers" -> SizeSuites.headers(named.isEmpty() ? List.of(Path.of("src")) : named);
        default -> run(suites.get(i), Inputs.largeFiles(inputs));
      }
    }
  }

  private static void run(String suite, List<Path> files) throws IOException {
    switch (suite) {
      case "ladder" -> SpeedSuites.ladder(files);
      case "quick" -> SpeedSuites.quick(files);
      case "lanes" -> SpeedSuites.lanes(files);
      case "cold" -> ColdStart.run(files);
      case "calls" -> SpeedSuites.calls(files);
      case "messages" -> MessageSuite.run(files);
      case "noise" -> SpeedSuites.noise(files);
      case "planes" -> SpeedSuites.planes(files);
      case "threads" -> SpeedSuites.threads(files);
      case "scale" -> LongRuns.scale(files);
      case "flushed" -> LineSuites.flushed(files);
      case "dictionaries" -> LineSuites.dictionaries(files);
      case "training" -> LineSuites.training(files);
      case "groups" -> JoinedSuites.groups(files);
      case "command" -> JoinedSuites.command(files);
      case "listing" -> ListingSuite.run(files);
      case "entries" -> ListingSuite.command(files);
      case "seek" -> LongRuns.seek(files);
      case "hadoop" -> HadoopSuite.lineCount(files);
      case "alphabets" -> SizeSuites.alphabets(files);
      case "trained" -> SizeSuites.trained(files);
      case "inputs" -> SizeSuites.inputs(files);
      default -> throw new IllegalArgumentException("no suite, folder or file is named " + suite);
    }
  }
}
