package io.huffcodec.bench;

import java.util.List;

/**
 * A codec's figures for one file or several.
 *
 * @param partial whether only a prefix of some file was coded
 * @param bytesByFile the compressed bytes of each file
 * @param size compressed over original bytes
 * @param encode MB/s of uncompressed data, as is {@code decode}
 */
record Result(
    String codec,
    boolean partial,
    List<Long> bytesByFile,
    double size,
    Rounds encode,
    Rounds decode) {
  static final String PARTIAL_NOTE =
      "* Too slow for whole files: measured on their first part, so its size is only a guide.";

  /** Takes geometric means of size and speeds, so that each file counts alike. */
  static Result summarise(List<Result> files) {
    return new Result(
        files.get(0).codec(),
        files.stream().anyMatch(Result::partial),
        files.stream().flatMap(file -> file.bytesByFile.stream()).toList(),
        Means.geometric(files.stream().mapToDouble(Result::size)),
        Rounds.geometricMean(files.stream().map(Result::encode).toList()),
        Rounds.geometricMean(files.stream().map(Result::decode).toList()));
  }

  long bytes() {
    return bytesByFile.stream().mapToLong(Long::longValue).sum();
  }

  Rounds speed(Direction direction) {
    return direction == Direction.ENCODE ? encode : decode;
  }

  String label() {
    return partial ? codec + "*" : codec;
  }
}
