package io.huffcodec.bench;

import static io.huffcodec.bench.Codec.GZIP;
import static io.huffcodec.bench.Codec.HUFF;
import static io.huffcodec.bench.Codec.JDK_HUFFMAN;
import static io.huffcodec.bench.Codec.LZ4;
import static io.huffcodec.bench.Codec.ZSTD;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The suites that run under JMH. */
final class SpeedSuites {
  private static final int WHOLE_FILE = 0;

  private SpeedSuites() {}

  static void peers(List<Path> files) throws IOException {
    String[] codecs = {JDK_HUFFMAN, HUFF, "huff -9", GZIP, ZSTD, LZ4};
    Path chart = Files.createDirectories(Inputs.WORK).resolve("size-speed.svg");
    Chart.write(Comparison.run("Large files", files, WHOLE_FILE, codecs), chart);
    System.out.println("\nThe chart is in " + chart);
  }

  static void quick(List<Path> files) throws IOException {
    Comparison.run("Large files", files, WHOLE_FILE, JDK_HUFFMAN, HUFF);
  }

  static void calls(List<Path> files) throws IOException {
    Comparison.run("8 KiB reads and writes", files, 8192, JDK_HUFFMAN, HUFF);
    List<Path> one = List.of(Inputs.largest(files));
    Comparison.run("Single-byte reads and writes", one, 1, JDK_HUFFMAN, HUFF);
  }

  static void noise(List<Path> files) throws IOException {
    List<Path> both = List.of(Inputs.largest(files), Inputs.makeNoise());
    Comparison.run("Incompressible data", both, WHOLE_FILE, HUFF);
  }

  static void planes(List<Path> files) throws IOException {
    String[] codecs = {
      HUFF, "huff planes:2", "huff planes:3", "huff planes:4", "huff planes:8", "huff planes:16"
    };
    Comparison.run("Byte planes", files, WHOLE_FILE, codecs);
  }

  static void messages(List<Path> files) {
    Path file = Inputs.largest(files);
    Table table =
        new Table(
            "200-byte messages from " + file.getFileName(), "codec", "encode MB/s", "decode MB/s");
    List<String> codecs =
        List.of(
            MessageBenchmark.JDK_NEW, MessageBenchmark.JDK_RESET, HUFF, MessageBenchmark.TRAINED);
    double[] encode = messageSpeeds("encode", file, codecs);
    double[] decode = messageSpeeds("decode", file, codecs);
    for (int i = 0; i < codecs.size(); i++) {
      table.row(
          codecs.get(i), Table.versus(encode[i], encode[0]), Table.versus(decode[i], decode[0]));
    }
  }

  private static double[] messageSpeeds(String method, Path file, List<String> codecs) {
    return codecs.stream()
        .map(codec -> Map.of("file", file, "codec", codec))
        .mapToDouble(parameters -> Jmh.bestRate(MessageBenchmark.class, method, parameters))
        .map(rate -> rate * MessageBenchmark.MESSAGE_BYTES / 1e6)
        .toArray();
  }

  /** Uses 32 MB, since a stream starts its threads and buffers anew. */
  static void threads(List<Path> files) throws IOException {
    Path file = Files.createDirectories(Inputs.WORK).resolve("32-MB");
    try (OutputStream out = Files.newOutputStream(file)) {
      LongRuns.repeat(Files.readAllBytes(Inputs.largest(files)), 32_000_000, out);
    }
    String all = "huff -T" + Runtime.getRuntime().availableProcessors();
    Comparison.run("Threads", List.of(file), 64 * 1024, HUFF, all);
  }
}
