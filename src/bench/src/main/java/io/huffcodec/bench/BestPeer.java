package io.huffcodec.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;

/** Sets each codec's sizes against the best peer's, which is chosen anew for each file. */
final class BestPeer {
  private static final List<String> PEERS = List.of(Codec.STRONG_ZSTD, Codec.XZ, Codec.BZIP2);

  /** The peers are slow, so their sizes are kept for runs that do not time them. */
  private static final Path KEPT_SIZES = Inputs.WORK.resolve("peer-sizes");

  private BestPeer() {}

  static void print(List<Path> files, List<Result> results) throws IOException {
    long[] best = new long[files.size()];
    for (int file = 0; file < best.length; file++) {
      best[file] = bestSize(Files.readAllBytes(files.get(file)), file, results);
    }
    Table table =
        new Table(
            "Over the smallest of " + String.join(", ", PEERS),
            "codec",
            "size over original",
            "over the best peer",
            "worst file",
            "encode MB/s",
            "decode MB/s");
    for (Result result : results.stream().filter(result -> !result.partial()).toList()) {
      double[] ratios = new double[best.length];
      Arrays.setAll(
          ratios, file -> result.bytesByFile().get(file).doubleValue() / (double) best[file]);
      int worst =
          Collections.max(
              IntStream.range(0, best.length).boxed().toList(),
              Comparator.comparingDouble(file -> ratios[file]));
      table.row(
          result.label(),
          Table.fixed(result.size(), 4),
          Table.fixed(Means.geometric(Arrays.stream(ratios)), 3),
          Table.fixed(ratios[worst], 3) + ", " + files.get(worst).getFileName(),
          result.encode().asSpeed(),
          result.decode().asSpeed());
    }
  }

  private static long bestSize(byte[] data, int file, List<Result> results) throws IOException {
    String digest = UUID.nameUUIDFromBytes(data).toString();
    long best = Long.MAX_VALUE;
    for (String peer : PEERS) {
      Path kept = Files.createDirectories(KEPT_SIZES).resolve(digest + "." + peer);
      for (Result result : results) {
        if (result.codec().equals(peer)) {
          Files.writeString(kept, result.bytesByFile().get(file).toString());
        }
      }
      if (!Files.exists(kept)) {
        Files.writeString(kept, Integer.toString(new Codec(peer).compress(data).length));
      }
      best = Math.min(best, Long.parseLong(Files.readString(kept)));
    }
    return best;
  }
}
