package io.huffcodec.bench;

import static io.huffcodec.bench.Codec.GZIP;
import static io.huffcodec.bench.Codec.HUFF;
import static io.huffcodec.bench.Codec.JDK_HUFFMAN;
import static io.huffcodec.bench.Codec.ZSTD;
import static io.huffcodec.bench.Workload.SINGLE_BYTES;
import static io.huffcodec.bench.Workload.WHOLE_FILE;

import io.huffcodec.huffman.kernel.KernelChoice;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The suites that compare streams on files. */
final class SpeedSuites {
  private static final int MAX_EFFORT = 9;

  private SpeedSuites() {}

  static void ladder(List<Path> files) throws IOException {
    List<String> codecs = new ArrayList<>(List.of(GZIP));
    for (int effort = 1; effort <= MAX_EFFORT; effort++) {
      codecs.add(HUFF + " -" + effort);
    }
    codecs.addAll(List.of(ZSTD, "zstd-12", "zstd-19", Codec.AIRCOMPRESSOR_ZSTD));
    codecs.addAll(List.of(Codec.LZ4_JAVA, Codec.COMMONS_LZ4, Codec.COMMONS_SNAPPY));
    Comparison.run("The ladder", files, WHOLE_FILE, codecs.toArray(String[]::new));
  }

  static void compare(List<Path> files, List<String> codecs) throws IOException {
    if (codecs.isEmpty()) {
      throw new IllegalArgumentException("compare needs codecs, as in: compare gzip-6 'huff -2'");
    }
    Codec.requireKnown(codecs);
    Comparison.run("Large files", files, WHOLE_FILE, codecs.toArray(String[]::new));
  }

  static void quick(List<Path> files) throws IOException {
    Comparison.run("Large files", files, WHOLE_FILE, JDK_HUFFMAN, HUFF);
  }

  static void lanes(List<Path> files) throws IOException {
    String[] codecs = {"huff one-shot", "huff one-shot lanes", HUFF, "huff lanes", JDK_HUFFMAN};
    Comparison.run(
        "Lanes, with kernels that are " + KernelChoice.describe(), files, WHOLE_FILE, codecs);
  }

  static void calls(List<Path> files) throws IOException {
    Comparison.run("8 KiB reads and writes", files, 8192, JDK_HUFFMAN, HUFF);
    List<Path> one = List.of(Inputs.largest(files));
    Comparison.run("Single-byte reads and writes", one, SINGLE_BYTES, JDK_HUFFMAN, HUFF);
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
