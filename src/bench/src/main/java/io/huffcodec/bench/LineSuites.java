package io.huffcodec.bench;

import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.ZstdDecompressCtx;
import com.github.luben.zstd.ZstdDictCompress;
import com.github.luben.zstd.ZstdDictDecompress;
import com.github.luben.zstd.ZstdDictTrainer;
import io.huffcodec.HuffCompressor;
import io.huffcodec.HuffCompressorInputStream;
import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffDecompressor;
import io.huffcodec.HuffDictionary;
import io.huffcodec.HuffParameters;
import io.huffcodec.bench.LongRuns.Pass;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.function.IOConsumer;

/**
 * Codes each line of a file by itself: as a flush of one stream, or as a message with a dictionary.
 */
final class LineSuites {
  private static final int DICTIONARY_BYTES = 32 << 10;
  private static final int BUFFER_BYTES = 1 << 20;

  private LineSuites() {}

  static void flushed(List<Path> files) throws IOException {
    HuffParameters parameters = HuffParameters.builder().effort(3).build();
    Table table =
        new Table(
            "A flush after each line; speeds over gzip's",
            "file",
            "line",
            "gzip",
            "huff",
            "write",
            "read");
    byte[] buffer = new byte[8192];
    for (Path file : files) {
      List<byte[]> lines = lines(file);
      var gzip = new ByteArrayOutputStream();
      var huff = new ByteArrayOutputStream();
      List<Rounds> writes =
          time(
              () -> flushEach(lines, new GZIPOutputStream(emptied(gzip), buffer.length, true)),
              () -> flushEach(lines, new HuffCompressorOutputStream(emptied(huff), parameters)));
      byte[] gzipped = gzip.toByteArray();
      byte[] huffed = huff.toByteArray();
      long size = Files.size(file);
      List<Rounds> reads =
          time(
              () ->
                  drain(
                      new GZIPInputStream(new ByteArrayInputStream(gzipped), buffer.length),
                      buffer,
                      size),
              () ->
                  drain(
                      new HuffCompressorInputStream(new ByteArrayInputStream(huffed)),
                      buffer,
                      size));
      table.row(
          file.getFileName(),
          each(size, lines),
          each(gzipped.length, lines),
          each(huffed.length, lines),
          speedOver(writes, 1, 0),
          speedOver(reads, 1, 0));
    }
  }

  /** Trains on the first half of the lines, and measures on the second. */
  static void dictionaries(List<Path> files) throws IOException {
    Table table =
        new Table(
            "A message for each line; speeds over the peer's",
            "file",
            "line",
            "zstd-3",
            "huff",
            "write",
            "read",
            "write, over Deflater",
            "write, with 32 times the content");
    for (Path file : files) {
      List<byte[]> all = lines(file);
      List<byte[]> samples = all.subList(0, all.size() / 2);
      try (var zstdOut = new ZstdCompressCtx();
          var zstdIn = new ZstdDecompressCtx()) {
        byte[] trained = trainZstd(samples);
        zstdOut.setLevel(3).setChecksum(true).loadDict(new ZstdDictCompress(trained, 3));
        zstdIn.loadDict(new ZstdDictDecompress(trained));
        measure(
            file,
            samples,
            all.subList(samples.size(), all.size()),
            zstdOut,
            zstdIn,
            trained,
            table);
      }
    }
  }

  private static void measure(
      Path file,
      List<byte[]> samples,
      List<byte[]> lines,
      ZstdCompressCtx zstdOut,
      ZstdDecompressCtx zstdIn,
      byte[] preset,
      Table table)
      throws IOException {
    HuffParameters parameters = with(HuffDictionary.train(samples, DICTIONARY_BYTES));
    HuffCompressor huffOut = new HuffCompressor(parameters);
    HuffCompressor largeOut =
        new HuffCompressor(with(HuffDictionary.train(samples, 32 * DICTIONARY_BYTES)));
    HuffDecompressor huffIn = new HuffDecompressor(parameters);
    Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
    List<byte[]> zstd = lines.stream().map(zstdOut::compress).toList();
    List<byte[]> huff = lines.stream().map(huffOut::compress).toList();
    byte[] out = new byte[BUFFER_BYTES];
    List<Rounds> times =
        time(
            forEach(
                lines, line -> zstdOut.compressByteArray(out, 0, out.length, line, 0, line.length)),
            forEach(lines, line -> huffOut.compress(line, 0, line.length, out, 0, out.length)),
            forEach(
                zstd,
                packed -> zstdIn.decompressByteArray(out, 0, out.length, packed, 0, packed.length)),
            forEach(
                huff, packed -> huffIn.decompress(packed, 0, packed.length, out, 0, out.length)),
            forEach(lines, line -> deflate(deflater, preset, line, out)),
            forEach(lines, line -> largeOut.compress(line, 0, line.length, out, 0, out.length)));
    deflater.end();
    table.row(
        file.getFileName(),
        each(total(lines), lines),
        each(total(zstd), lines),
        each(total(huff), lines),
        speedOver(times, 1, 0),
        speedOver(times, 3, 2),
        speedOver(times, 1, 4),
        speedOver(times, 5, 1));
  }

  /** Takes the lines of all files in turn, up to 10 MB, and then every tenth of those. */
  static void training(List<Path> files) throws IOException {
    List<byte[]> all = new ArrayList<>();
    long bytes = 0;
    for (Path file : files) {
      for (byte[] line : lines(file)) {
        bytes += line.length;
        if (bytes <= 10_000_000) {
          all.add(line);
        }
      }
    }
    List<byte[]> tenth =
        IntStream.range(0, all.size() / 10).mapToObj(i -> all.get(10 * i)).toList();
    List<Rounds> millis =
        time(
            () -> trainZstd(all),
            () -> HuffDictionary.train(all, DICTIONARY_BYTES),
            () -> HuffDictionary.train(tenth, DICTIONARY_BYTES));
    new Table("Training, in ms", "bytes", "zstd", "huff", "huff, on a tenth")
        .row(
            total(all),
            millis.get(0).withSpread(0),
            millis.get(1).versus(millis.get(0)),
            millis.get(2).withSpread(0));
  }

  private static HuffParameters with(HuffDictionary dictionary) {
    return HuffParameters.builder().effort(4).dictionary(dictionary).build();
  }

  private static byte[] trainZstd(List<byte[]> samples) {
    ZstdDictTrainer trainer = new ZstdDictTrainer((int) total(samples), DICTIONARY_BYTES);
    samples.forEach(trainer::addSample);
    return trainer.trainSamples();
  }

  private static void deflate(Deflater deflater, byte[] preset, byte[] line, byte[] out) {
    deflater.reset();
    deflater.setDictionary(preset);
    deflater.setInput(line);
    deflater.finish();
    deflater.deflate(out);
  }

  private static List<byte[]> lines(Path file) throws IOException {
    String text = Files.readString(file, StandardCharsets.ISO_8859_1);
    return Stream.of(text.split("(?<=\n)"))
        .map(line -> line.getBytes(StandardCharsets.ISO_8859_1))
        .toList();
  }

  private static Pass forEach(List<byte[]> messages, IOConsumer<byte[]> call) {
    return () -> {
      for (byte[] message : messages) {
        call.accept(message);
      }
    };
  }

  private static OutputStream emptied(ByteArrayOutputStream sink) {
    sink.reset();
    return sink;
  }

  private static void flushEach(List<byte[]> lines, OutputStream out) throws IOException {
    try (out) {
      for (byte[] line : lines) {
        out.write(line);
        out.flush();
      }
    }
  }

  private static void drain(InputStream in, byte[] buffer, long expected) throws IOException {
    try (in) {
      long total = 0;
      for (int count; (count = in.read(buffer)) >= 0; ) {
        total += count;
      }
      LongRuns.requireEqual(expected, total);
    }
  }

  private static List<Rounds> time(Pass... passes) throws IOException {
    return LongRuns.timeInTurn(1e3, passes);
  }

  private static String speedOver(List<Rounds> times, int ours, int peer) {
    return Table.fixed(times.get(peer).medianRatioTo(times.get(ours)), 2) + "x";
  }

  private static long total(List<byte[]> messages) {
    return messages.stream().mapToLong(message -> message.length).sum();
  }

  private static String each(long bytes, List<byte[]> lines) {
    return Table.fixed((double) bytes / lines.size(), 1);
  }
}
