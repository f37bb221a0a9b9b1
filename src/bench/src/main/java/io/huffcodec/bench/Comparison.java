package io.huffcodec.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Size and speed of several codecs on the same files, against the first of them. */
final class Comparison {
  /** A round's time is shared out among its turns, within these bounds for each. */
  private static final long ROUND_NANOS = 4_000_000_000L;

  private static final long MIN_TURN_NANOS = 40_000_000;
  private static final long MAX_TURN_NANOS = 500_000_000;

  private Comparison() {}

  /** Prints a row for each file and codec, and returns each codec's summary. */
  static List<Result> run(String title, List<Path> files, int callBytes, String... codecs)
      throws IOException {
    Result[][] byFile = measure(files, callBytes, codecs);
    List<Result> overall =
        IntStream.range(0, codecs.length)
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
    if (overall.stream().anyMatch(Result::partial)) {
      System.out.println("\n\\" + Result.PARTIAL_NOTE);
    }
    return overall;
  }

  private static Result[][] measure(List<Path> files, int callBytes, String[] codecs)
      throws IOException {
    List<WorkerProcess> workers = new ArrayList<>();
    Result[][] byFile = new Result[files.size()][codecs.length];
    try {
      for (int codec = 0; codec < codecs.length; codec++) {
        System.err.println("warming up " + codecs[codec]);
        WorkerProcess worker = new WorkerProcess(codecs[codec], files, callBytes);
        workers.add(worker);
        for (int file = 0; file < files.size(); file++) {
          byFile[file][codec] = untimed(codecs[codec], files.get(file), worker.sizes(file));
        }
      }
      for (int round = 0; round < Rounds.COUNT; round++) {
        System.err.println("round " + (round + 1) + " of " + Rounds.COUNT);
        timeRound(round, workers, byFile);
      }
      for (WorkerProcess worker : workers) {
        worker.finish();
      }
      return byFile;
    } finally {
      workers.forEach(WorkerProcess::kill);
    }
  }

  private static Result untimed(String codec, Path file, WorkerProcess.Sizes sizes)
      throws IOException {
    boolean partial = sizes.plain() < Files.size(file);
    double size = (double) sizes.compressed() / sizes.plain();
    return new Result(codec, partial, sizes.compressed(), size, new Rounds(), new Rounds());
  }

  /** Peers take turns on each file, so that a change in the machine's load hits them alike. */
  private static void timeRound(int round, List<WorkerProcess> workers, Result[][] byFile)
      throws IOException {
    int turns = byFile.length * Direction.values().length * workers.size();
    long nanos = Math.max(MIN_TURN_NANOS, Math.min(MAX_TURN_NANOS, ROUND_NANOS / turns));
    for (int file = 0; file < byFile.length; file++) {
      for (Direction direction : Direction.values()) {
        for (int codec = 0; codec < workers.size(); codec++) {
          double speed = workers.get(codec).speed(direction, file, nanos);
          byFile[file][codec].speed(direction).set(round, speed);
        }
      }
    }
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
