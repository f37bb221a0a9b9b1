package io.huffcodec.bench;

import static io.huffcodec.bench.Codec.BZIP2;
import static io.huffcodec.bench.Codec.GZIP;
import static io.huffcodec.bench.Codec.STRONG_ZSTD;
import static io.huffcodec.bench.Codec.XZ;
import static io.huffcodec.bench.Codec.ZSTD;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A suite that sets huff's higher efforts beside the usual archivers, on one set of files.
 *
 * @param slowCodecs those that take minutes, and so encode only once, after the others
 */
record ArchiveSuite(String title, List<String> codecs, List<String> slowCodecs) {
  private static final int ROUNDS = Rounds.count(3);

  static final ArchiveSuite TABLES =
      new ArchiveSuite(
          "Tables",
          List.of(
              GZIP,
              ZSTD,
              STRONG_ZSTD,
              XZ,
              BZIP2,
              "huff-3",
              "huff-6",
              "huff-9",
              "huff-archive-2",
              "huff-archive-4",
              "huff-archive-6",
              "huff-archive-9"),
          List.of());

  static final ArchiveSuite MIXED =
      new ArchiveSuite(
          "Mixed",
          List.of(
              GZIP,
              ZSTD,
              STRONG_ZSTD,
              XZ,
              BZIP2,
              "huff-archive-4",
              "huff-archive-6",
              "huff-archive-9"),
          List.of());

  static final ArchiveSuite BINARY = new ArchiveSuite("Binary", MIXED.codecs(), List.of());

  static final ArchiveSuite TARBALLS =
      new ArchiveSuite(
          "Tarballs",
          List.of(
              GZIP,
              ZSTD,
              "zstd-7-long",
              "huff-3",
              "huff-archive-4",
              "huff-archive-6",
              "huff-archive-long-6"),
          List.of(STRONG_ZSTD, XZ, BZIP2, "huff-archive-9"));

  /** Any chosen codecs take the place of the suite's own, and then no chart is drawn. */
  void run(List<Path> files, List<String> chosen) throws IOException {
    if (files.isEmpty()) {
      throw new IllegalArgumentException("name the files of the set before the suite");
    }
    if (!chosen.isEmpty()) {
      Codec.requireKnown(chosen);
      BestPeer.print(files, measure(title, files, chosen, ROUNDS));
      return;
    }
    List<Result> results = new ArrayList<>(measure(title, files, codecs, ROUNDS));
    if (!slowCodecs.isEmpty()) {
      List<String> withPeer = new ArrayList<>(slowCodecs);
      withPeer.add(0, ZSTD);
      results.addAll(measure(title + ", slowly", files, withPeer, 1).subList(1, withPeer.size()));
    }
    BestPeer.print(files, results);
    Path chart =
        Files.createDirectories(Inputs.WORK).resolve(title.toLowerCase(Locale.ROOT) + ".svg");
    Chart.write(title, results, chart);
    System.out.println("\nThe chart is in " + chart);
  }

  private static List<Result> measure(
      String title, List<Path> files, List<String> codecs, int encodingRounds) throws IOException {
    List<Result> results =
        Comparison.run(
            title, files, Workload.WHOLE_FILE, codecs, new Schedule(encodingRounds, ROUNDS));
    PeerRatios.print(results);
    return results;
  }
}
