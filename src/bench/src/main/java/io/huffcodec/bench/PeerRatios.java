package io.huffcodec.bench;

import java.util.List;

/** Prints the geometric means of one run as ratios to each peer in it. */
final class PeerRatios {
  private PeerRatios() {}

  static void print(List<Result> results) {
    Table table = new Table("Ratios to the peers", "codec", "over", "size", "encode", "decode");
    for (Result result : results) {
      for (Result peer : results) {
        if (Codec.isPeer(peer.codec()) && !Codec.isPeer(result.codec())) {
          table.row(
              result.label(),
              peer.label(),
              Table.fixed(result.size() / peer.size(), 3),
              Table.fixed(result.encode().medianRatioTo(peer.encode()), 2),
              Table.fixed(result.decode().medianRatioTo(peer.decode()), 2));
        }
      }
    }
  }
}
