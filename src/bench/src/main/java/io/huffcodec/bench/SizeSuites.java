package io.huffcodec.bench;

import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.HuffTable;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.huffman.code.CodeBuilder;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.huffman.header.CodeTableReader;
import io.huffcodec.huffman.header.CodeTableWriter;
import io.huffcodec.huffman.header.NumberLabels;
import io.huffcodec.huffman.payload.Histogram;
import io.huffcodec.huffman.payload.Layout;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;

/** The suites that measure only sizes, which are the same on every machine. */
final class SizeSuites {
  /** As many as McIntyre and Wolff measured. */
  private static final int SOURCE_FILES = 485;

  private static final int BLOCK_BYTES = 4 << 20;

  private SizeSuites() {}

  /** McIntyre and Wolff's experiment: one optimal code for each file, in each header format. */
  static void headers(List<Path> named) throws IOException {
    List<Path> all = new ArrayList<>();
    for (Path path : named) {
      all.addAll(Inputs.allFiles(path.toRealPath()));
    }
    int wanted = Math.min(SOURCE_FILES, all.size());
    List<int[]> files = new ArrayList<>();
    for (int i = 0; i < wanted; i++) {
      byte[] data = Files.readAllBytes(all.get((int) ((long) i * all.size() / wanted)));
      int[] counts = new int[Histogram.SYMBOLS];
      new Histogram().count(data, 0, Math.min(data.length, BLOCK_BYTES), counts);
      if (Arrays.stream(counts).filter(count -> count > 0).count() > 1) {
        files.add(counts);
      }
    }
    Table table =
        new Table(
            "Mean bits per leaf over " + files.size() + " files",
            "header format",
            "shape",
            "in all",
            "shape, limited to 11 bits",
            "in all, limited to 11 bits");
    for (HeaderFormat format : EnumSet.complementOf(EnumSet.of(HeaderFormat.AUTO))) {
      double[] optimal = bitsPerLeaf(files, format, CodeTree.MAX_DEPTH);
      double[] limited = bitsPerLeaf(files, format, Layout.MAX_BYTE_CODE_LENGTH);
      table.row(
          format,
          Table.fixed(optimal[0], 2),
          Table.fixed(optimal[1], 2),
          Table.fixed(limited[0], 2),
          Table.fixed(limited[1], 2));
    }
  }

  /** Returns the mean for the shape and for the whole table, as a reader counts them. */
  private static double[] bitsPerLeaf(List<int[]> files, HeaderFormat format, int maxLength)
      throws IOException {
    double[] means = new double[2];
    for (int[] counts : files) {
      CodeBuilder code = new CodeBuilder();
      code.build(counts, counts.length, maxLength);
      BitWriter out = new BitWriter();
      new CodeTableWriter(format).write(code, new NumberLabels().start(Byte.SIZE), 1, out);
      BitReader in = new BitReader();
      in.reset(Arrays.copyOf(out.array(), out.position() + Bytes.SLACK), out.position(), 0);
      CodeTableReader table = new CodeTableReader();
      table.read(in, new NumberLabels().start(Byte.SIZE), 1);
      double share = 1.0 / table.tree().size() / files.size();
      means[0] += table.shapeBits() * share;
      means[1] += (table.shapeBits() + table.labelBits()) * share;
    }
    return means;
  }

  /** Trains on the first half of the largest file, and cuts messages from its second half. */
  static void trained(List<Path> files) throws IOException {
    Path file = Inputs.largest(files);
    byte[] data = Files.readAllBytes(file);
    HuffTable trained = HuffTable.train(List.of(Arrays.copyOf(data, data.length / 2)));
    HuffParameters withTable = HuffParameters.builder().table(trained).build();
    Table table =
        new Table(
            "Mean compressed bytes of messages from " + file.getFileName(),
            "message",
            "own table",
            "trained table",
            "gain",
            Codec.GZIP,
            Codec.ZSTD);
    for (int length : new int[] {100, 200, 500, 1000}) {
      int messages = Math.min(1000, data.length / 2 / length);
      double[] means = new double[4];
      for (int i = 0; i < messages; i++) {
        int start = data.length / 2 + data.length / 2 / messages * i;
        byte[] message = Arrays.copyOfRange(data, start, start + length);
        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        try (OutputStream out = new HuffCompressorOutputStream(sink, withTable)) {
          out.write(message);
        }
        means[0] += (double) new Codec(Codec.HUFF).compress(message).length / messages;
        means[1] += (double) sink.size() / messages;
        means[2] += (double) new Codec(Codec.GZIP).compress(message).length / messages;
        means[3] += (double) new Codec(Codec.ZSTD).compress(message).length / messages;
      }
      table.row(
          length,
          Table.fixed(means[0], 0),
          Table.fixed(means[1], 0),
          Table.fixed(100 - 100 * means[1] / means[0], 0) + "%",
          Table.fixed(means[2], 0),
          Table.fixed(means[3], 0));
    }
  }

  static void inputs(List<Path> files) throws IOException {
    Table table = new Table("Inputs", "file", "bytes");
    for (Path file : files) {
      table.row(file, Files.size(file));
    }
  }

  static void alphabets(List<Path> files) throws IOException {
    List<String> codecs =
        List.of(
            "huff", "huff words", "huff planes:4", "huff bits:16", "huff -9", "gzip-6", "zstd-3");
    String[] columns = Stream.concat(Stream.of("file"), codecs.stream()).toArray(String[]::new);
    Table table = new Table("Size over original", columns);
    for (Path file : files) {
      byte[] data = Files.readAllBytes(file);
      List<Object> cells = new ArrayList<>(List.of(file.getFileName()));
      for (String codec : codecs) {
        cells.add(Table.fixed((double) new Codec(codec).compress(data).length / data.length, 3));
      }
      table.row(cells.toArray());
    }
  }
}
