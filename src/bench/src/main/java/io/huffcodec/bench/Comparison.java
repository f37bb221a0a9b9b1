package io.huffcodec.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Size and speed of several codecs on the same files, against the first of them. */
final class Comparison {
  /** A round's time is shared out among its turns, within these bounds for each. */
  private static final long ROUND_NANOS = 4_000_000_000L;

  private static final long MIN_TURN_NANOS = 40_000_000;
  private static final long MAX_TURN_NANOS = 500_000_000;

  private final List<Path> files;
  private final List<String> codecs;
  private final Schedule schedule;
  private final List<WorkerProcess> workers = new ArrayList<>();

  /** By file and codec. */
  private final Map<Direction, Rounds[][]> speeds = new EnumMap<>(Direction.class);

  private Comparison(List<Path> files, List<String> codecs, Schedule schedule) {
    this.files = files;
    this.codecs = codecs;
    this.schedule = schedule;
    for (Direction direction : Direction.values()) {
      Rounds[][] byFile = new Rounds[files.size()][codecs.size()];
      for (Rounds[] byCodec : byFile) {
        Arrays.setAll(byCodec, codec -> new Rounds(schedule.rounds(direction)));
      }
      speeds.put(direction, byFile);
    }
  }

  static List<Result> run(String title, List<Path> files, int callBytes, String... codecs)
      throws IOException {
    return run(title, files, callBytes, List.of(codecs), Schedule.USUAL);
  }

  /** Prints a row for each file and codec, and returns each codec's summary. */
  static List<Result> run(
      String title, List<Path> files, int callBytes, List<String> codecs, Schedule schedule)
      throws IOException {
    Result[][] byFile = new Comparison(files, codecs, schedule).measure(callBytes);
    List<Result> overall =
        IntStream.range(0, codecs.size())
            .mapToObj(codec -> Stream.of(byFile).map(results -> results[codec]).toList())
            .map(Result::summarise)
            .toList();

    Table table = new Table(title, "file", "codec", "bytes", "size", "encode MB/s", "decode MB/s");
    for (int file = 0; file < files.size(); file++) {
      print(table, files.get(file).getFileName().toString(), List.of(byFile[file]));
    }
    if (files.size() > 1) {
      print(table, "**all**", overall);
    }
    System.out.printf(
        "%nRounds: %d of encoding, %d of decoding.%n",
        schedule.encodingRounds(), schedule.decodingRounds());
    if (overall.stream().anyMatch(Result::partial)) {
      System.out.println("\n\\" + Result.PARTIAL_NOTE);
    }
    return overall;
  }

  private Result[][] measure(int callBytes) throws IOException {
    try {
      for (String codec : codecs) {
        System.err.println("warming up " + codec);
        workers.add(new WorkerProcess(codec, files, callBytes));
      }
      for (int round = 0; round < schedule.allRounds(); round++) {
        System.err.println("round " + (round + 1) + " of " + schedule.allRounds());
        timeRound(round);
      }
      Result[][] byFile = new Result[files.size()][codecs.size()];
      for (int codec = 0; codec < codecs.size(); codec++) {
        List<WorkerProcess.Sizes> sizes = workers.get(codec).finish(files.size());
        for (int file = 0; file < files.size(); file++) {
          byFile[file][codec] = result(file, codec, sizes.get(file));
        }
      }
      return byFile;
    } finally {
      workers.forEach(WorkerProcess::kill);
    }
  }

  /** Peers take turns on each file, so that a change in the machine's load hits them alike. */
  private void timeRound(int round) throws IOException {
    int turns = files.size() * Direction.values().length * codecs.size();
    long nanos = Math.max(MIN_TURN_NANOS, Math.min(MAX_TURN_NANOS, ROUND_NANOS / turns));
    for (int file = 0; file < files.size(); file++) {
      for (Direction direction : Direction.values()) {
        for (int codec = 0; round < schedule.rounds(direction) && codec < codecs.size(); codec++) {
          double speed = workers.get(codec).speed(direction, file, nanos);
          speeds.get(direction)[file][codec].set(round, speed);
        }
      }
    }
  }

  private Result result(int file, int codec, WorkerProcess.Sizes sizes) throws IOException {
    return new Result(
        codecs.get(codec),
        sizes.plain() < Files.size(files.get(file)),
        List.of(sizes.compressed()),
        (double) sizes.compressed() / sizes.plain(),
        speeds.get(Direction.ENCODE)[file][codec],
        speeds.get(Direction.DECODE)[file][codec]);
  }

  private static void print(Table table, String file, List<Result> results) {
    Result peer = results.get(0);
    for (Result result : results) {
      table.row(
          file,
          result.label(),
          result.partial() ? "-" : result.bytes(),
          Table.fixed(result.size(), 4),
          result.encode().versus(peer.encode()),
          result.decode().versus(peer.decode()));
    }
  }
}
