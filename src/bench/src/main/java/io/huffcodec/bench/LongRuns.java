package io.huffcodec.bench;

import io.huffcodec.HuffCompressorInputStream;
import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffSeekableByteChannel;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.output.NullOutputStream;

/** Measurements on gigabytes, where one pass is long enough to time by the clock. */
final class LongRuns {
  static final long GIGABYTE = 1_000_000_000;

  private static final int WARM_UP_SECONDS = 2;

  /** A short pass is repeated in each round, for about this part of its warm-up. */
  private static final int PARTS_OF_WARM_UP = 16;

  private static final int CALL_BYTES = 64 * 1024;

  interface Pass {
    void run() throws IOException;
  }

  private LongRuns() {}

  /** Shows that time per byte and allocation do not grow with the data. */
  static void scale(List<Path> files) throws IOException {
    byte[] sample = Files.readAllBytes(Inputs.largest(files));
    Path file = Files.createDirectories(Inputs.WORK).resolve("scale.huff");
    Table table =
        new Table(
            "Scale, in a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MiB",
            "bytes",
            "encode ns/byte",
            "decode ns/byte",
            "allocated to encode",
            "allocated to decode");
    for (long size : new long[] {GIGABYTE / 10, GIGABYTE, 5L << 30}) {
      compress(sample, size, Files.newOutputStream(file));
      Pass encode = () -> compress(sample, size, NullOutputStream.INSTANCE);
      Pass decode = () -> requireEqual(size, skipInStream(file, Long.MAX_VALUE));
      List<Rounds> nanosPerByte = timeInTurn(1e9 / size, encode, decode);
      table.row(
          size,
          nanosPerByte.get(0).withSpread(2),
          nanosPerByte.get(1).withSpread(2),
          allocatedBy(encode),
          allocatedBy(decode));
    }
    Files.delete(file);
  }

  static void seek(List<Path> files) throws IOException {
    Path file = Files.createDirectories(Inputs.WORK).resolve("seek.huff");
    compress(Files.readAllBytes(Inputs.largest(files)), GIGABYTE, Files.newOutputStream(file));
    long position = GIGABYTE - 10_000;
    Pass streaming = () -> requireEqual(position, skipInStream(file, position));
    Pass seeking =
        () -> {
          try (SeekableByteChannel in = new HuffSeekableByteChannel(FileChannel.open(file))) {
            requireEqual(4096, in.position(position).read(ByteBuffer.allocate(4096)));
          }
        };
    List<Rounds> millis = timeInTurn(1e3, streaming, seeking);
    new Table("Opening 1 GB and reading 4 KiB near its end", "stream, ms", "channel, ms", "ratio")
        .row(
            millis.get(0).withSpread(0),
            millis.get(1).withSpread(1),
            Table.fixed(millis.get(0).medianRatioTo(millis.get(1)), 0) + "x");
    Files.delete(file);
  }

  static void repeat(byte[] sample, long size, OutputStream out) throws IOException {
    for (long done = 0; done < size; ) {
      int start = (int) (done % sample.length);
      int length = (int) Math.min(Math.min(CALL_BYTES, sample.length - start), size - done);
      out.write(sample, start, length);
      done += length;
    }
  }

  private static void compress(byte[] sample, long size, OutputStream sink) throws IOException {
    try (OutputStream out = new HuffCompressorOutputStream(sink)) {
      repeat(sample, size, out);
    }
  }

  private static long skipInStream(Path file, long count) throws IOException {
    // Files.newInputStream would allocate for each read.
    try (InputStream in = new HuffCompressorInputStream(new FileInputStream(file.toFile()))) {
      return in.skip(count);
    }
  }

  /** Warms up by time, so that a short pass is compiled as well as a long one. */
  static List<Rounds> timeInTurn(double unitsPerSecond, Pass... passes) throws IOException {
    List<Rounds> times = new ArrayList<>();
    List<Integer> repeats = new ArrayList<>();
    for (Pass pass : passes) {
      int count = 0;
      for (double spent = 0; spent < WARM_UP_SECONDS; count++) {
        spent += seconds(pass);
      }
      repeats.add(count / PARTS_OF_WARM_UP + 1);
      times.add(new Rounds());
    }
    for (int round = 0; round < Rounds.COUNT; round++) {
      for (int i = 0; i < passes.length; i++) {
        double spent = 0;
        for (int repeat = 0; repeat < repeats.get(i); repeat++) {
          spent += seconds(passes[i]);
        }
        times.get(i).set(round, spent / repeats.get(i) * unitsPerSecond);
      }
    }
    return times;
  }

  static double seconds(Pass pass) throws IOException {
    long start = System.nanoTime();
    pass.run();
    return (System.nanoTime() - start) / 1e9;
  }

  private static long allocatedBy(Pass pass) throws IOException {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    pass.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  static void requireEqual(long expected, long actual) {
    if (expected != actual) {
      throw new IllegalStateException("expected " + expected + " but got " + actual);
    }
  }
}
