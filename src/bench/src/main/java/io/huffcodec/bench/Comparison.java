package io.huffcodec.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Size and speed of several codecs on the same files, against the first of them. */
final class Comparison {
  /** Speeds are in MB/s of uncompressed data. */
  record Result(String codec, long plainBytes, long bytes, double encode, double decode) {}

  /** More rounds give each codec more chances of a quiet machine. */
  private static final int ROUNDS = Integer.getInteger("rounds", 1);

  private Comparison() {}

  /** Prints a row for each file and codec, and returns each codec's totals and geometric means. */
  static List<Result> run(String title, List<Path> files, int call, String... codecs)
      throws IOException {
    Table table = new Table(title, "file", "codec", "bytes", "size", "encode MB/s", "decode MB/s");
    List<List<Result>> byFile = new ArrayList<>();
    for (Path file : files) {
      List<Result> results = measure(file, call, codecs);
      print(table, file.getFileName().toString(), results);
      byFile.add(results);
    }
    List<Result> overall = new ArrayList<>();
    for (int i = 0; i < codecs.length; i++) {
      int codec = i;
      overall.add(summarise(byFile.stream().map(results -> results.get(codec)).toList()));
    }
    if (files.size() > 1) {
      print(table, "**all**", overall);
    }
    return overall;
  }

  /** Peers run back to back, so that a change in the machine's load hits them alike. */
  private static List<Result> measure(Path file, int call, String... codecs) throws IOException {
    byte[] plain = Files.readAllBytes(file);
    Map<String, Double> speeds = new HashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (String method : List.of("encode", "decode")) {
        for (String codec : codecs) {
          Map<String, ?> parameters = Map.of("file", file, "codec", codec, "call", call);
          double rate = Jmh.bestRate(StreamBenchmark.class, method, parameters);
          speeds.merge(method + codec, rate * plain.length / 1e6, Math::max);
        }
      }
    }
    List<Result> results = new ArrayList<>();
    for (String codec : codecs) {
      long bytes = new Codec(codec).compress(plain).length;
      results.add(
          new Result(
              codec,
              plain.length,
              bytes,
              speeds.get("encode" + codec),
              speeds.get("decode" + codec)));
    }
    return results;
  }

  private static Result summarise(List<Result> results) {
    return new Result(
        results.get(0).codec(),
        results.stream().mapToLong(Result::plainBytes).sum(),
        results.stream().mapToLong(Result::bytes).sum(),
        geometricMean(results, Result::encode),
        geometricMean(results, Result::decode));
  }

  private static double geometricMean(List<Result> results, ToDoubleFunction<Result> speed) {
    return Math.exp(results.stream().mapToDouble(speed).map(Math::log).average().orElseThrow());
  }

  private static void print(Table table, String file, List<Result> results) {
    Result peer = results.get(0);
    for (Result result : results) {
      table.row(
          file,
          result.codec(),
          result.bytes(),
          Table.fixed((double) result.bytes() / result.plainBytes(), 3),
          Table.versus(result.encode(), peer.encode()),
          Table.versus(result.decode(), peer.decode()));
    }
  }
}
