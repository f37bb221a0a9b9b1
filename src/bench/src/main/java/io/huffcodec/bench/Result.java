package io.huffcodec.bench;

import java.util.List;

/**
 * A codec's figures for one file or several.
 *
 * @param partial whether only a prefix of some file was coded
 * @param size compressed over original bytes
 * @param encode MB/s of uncompressed data, as is {@code decode}
 */
record Result(
    String codec, boolean partial, long bytes, double size, Rounds encode, Rounds decode) {
  static final String PARTIAL_NOTE =
      "* Too slow for whole files: measured on their first part, so its size is only a guide.";

  /** Totals the bytes, and takes geometric means of the rest so that each file counts alike. */
  static Result summarise(List<Result> files) {
    return new Result(
        files.get(0).codec(),
        files.stream().anyMatch(Result::partial),
        files.stream().mapToLong(Result::bytes).sum(),
        Means.geometric(files.stream().mapToDouble(Result::size)),
        Rounds.geometricMean(files.stream().map(Result::encode).toList()),
        Rounds.geometricMean(files.stream().map(Result::decode).toList()));
  }

  Rounds speed(Direction direction) {
    return direction == Direction.ENCODE ? encode : decode;
  }

  String label() {
    return partial ? codec + "*" : codec;
  }
}
