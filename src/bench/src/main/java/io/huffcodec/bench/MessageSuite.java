package io.huffcodec.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Times short messages under JMH, whose loop adds next to nothing to so short a call. */
final class MessageSuite {
  private static final List<String> CODECS =
      List.of(
          MessageBenchmark.JDK_RESET,
          MessageBenchmark.STREAMS,
          MessageBenchmark.ONE_SHOT,
          MessageBenchmark.TRAINED);

  private MessageSuite() {}

  static void run(List<Path> files) {
    Path file = Inputs.largest(files);
    Table table =
        new Table(
            "200-byte messages from " + file.getFileName(), "codec", "encode MB/s", "decode MB/s");
    List<Rounds> encode = speeds("encode", file);
    List<Rounds> decode = speeds("decode", file);
    for (int i = 0; i < CODECS.size(); i++) {
      table.row(
          CODECS.get(i), encode.get(i).versus(encode.get(0)), decode.get(i).versus(decode.get(0)));
    }
  }

  private static List<Rounds> speeds(String method, Path file) {
    List<Rounds> speeds = CODECS.stream().map(codec -> new Rounds()).toList();
    for (int round = 0; round < Rounds.COUNT; round++) {
      for (int i = 0; i < CODECS.size(); i++) {
        Map<String, ?> parameters = Map.of("file", file, "codec", CODECS.get(i));
        double rate = Jmh.medianRate(MessageBenchmark.class, method, parameters);
        speeds.get(i).set(round, rate * MessageBenchmark.MESSAGE_BYTES / 1e6);
      }
    }
    return speeds;
  }
}
