package io.huffcodec.bench;

import static io.huffcodec.bench.Codec.GZIP;
import static io.huffcodec.bench.Codec.XZ;
import static io.huffcodec.bench.Codec.ZSTD;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A suite that sets huff's higher efforts beside the usual archivers, on one set of files. */
record ArchiveSuite(String title, Schedule schedule, List<String> codecs) {
  private static final int ROUNDS = Rounds.count(3);

  static final ArchiveSuite TABLES =
      new ArchiveSuite(
          "Tables",
          new Schedule(ROUNDS, ROUNDS),
          List.of(
              GZIP,
              ZSTD,
              "zstd-19",
              XZ,
              "huff-6",
              "huff-archive-2",
              "huff-archive-4",
              "huff-archive-9"));

  static final ArchiveSuite TARBALLS =
      new ArchiveSuite(
          "Tarballs",
          new Schedule(ROUNDS, ROUNDS),
          List.of(
              GZIP,
              ZSTD,
              "zstd-7",
              "zstd-7-long",
              "huff-3",
              "huff-4",
              "huff-6",
              "huff-archive-4",
              "huff-archive-6",
              "huff -6 long"));

  static final ArchiveSuite SLOW_TARBALLS =
      new ArchiveSuite(
          "Tarballs, at the slowest settings",
          new Schedule(1, ROUNDS),
          List.of(ZSTD, "zstd-19", XZ, "huff-archive-9"));

  /** Any chosen codecs take the place of the suite's own. */
  void run(List<Path> files, List<String> chosen) throws IOException {
    if (files.isEmpty()) {
      throw new IllegalArgumentException("name the files of the set before the suite");
    }
    List<String> measured = chosen.isEmpty() ? codecs : chosen;
    Codec.requireKnown(measured);
    PeerRatios.print(Comparison.run(title, files, Workload.WHOLE_FILE, measured, schedule));
  }
}
