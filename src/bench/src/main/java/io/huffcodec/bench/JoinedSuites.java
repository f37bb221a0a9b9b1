package io.huffcodec.bench;

import io.huffcodec.HuffSeekableByteChannel;
import io.huffcodec.bench.LongRuns.Pass;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Measurements on all the files of a set, joined into one. */
final class JoinedSuites {
  private static final int SEEKS = 20;

  private JoinedSuites() {}

  /** Times archive mode on one thread and on two, and a seek to a place chosen at random. */
  static void groups(List<Path> files) throws IOException {
    Path plain = join(files);
    Comparison.run(
        "Archive mode on threads",
        List.of(plain),
        64 * 1024,
        List.of("huff archive", "huff archive -T2"),
        new Schedule(3, 5));
    Table table = new Table("Reading 4 KiB at random, in an open channel", "codec", "ms");
    for (String codec : List.of("huff", "huff -4", "huff archive")) {
      Path packed =
          Files.write(
              Inputs.WORK.resolve("joined.huff"),
              new Codec(codec).compress(Files.readAllBytes(plain)));
      try (SeekableByteChannel in = new HuffSeekableByteChannel(FileChannel.open(packed))) {
        Pass seeks =
            () -> {
              for (long position : new Random(1).longs(SEEKS, 0, in.size() - 4096).toArray()) {
                LongRuns.requireEqual(4096, in.position(position).read(ByteBuffer.allocate(4096)));
              }
            };
        table.row(codec, LongRuns.timeInTurn(1e3 / SEEKS, seeks).get(0).withSpread(2));
      }
    }
  }

  /** Times new processes, as a user would: {@code bin/huff}, and the peers on the path. */
  static void command(List<Path> files) throws IOException {
    String plain = join(files).toString();
    String packed = plain + ".huff";
    String small =
        Files.write(
                Inputs.WORK.resolve("small"), Arrays.copyOf(Files.readAllBytes(files.get(0)), 4000))
            .toString();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Table table = new Table("New processes, in ms", "job", "peer", "huff");
    Pass gzip = process("gzip", "-kf", plain);
    Pass gunzip = process("gzip", "-dc", plain + ".gz");
    for (String setting : List.of("-4", "-6")) {
      compare(table, setting + ", beside gzip", gzip, process("bin/huff", "-f", setting, plain));
      compare(table, "-d of that", gunzip, process("bin/huff", "-dc", packed));
    }
    compare(
        table,
        "-3, beside zstd -3",
        process("zstd", "-qf3", "-T0", plain),
        process("bin/huff", "-f3", plain));
    compare(
        table,
        "-d of that",
        process("zstd", "-dc", plain + ".zst"),
        process("bin/huff", "-dc", packed));
    compare(
        table,
        "4 kB, beside a JVM that does nothing",
        process(
            java,
            "-cp",
            System.getProperty("java.class.path").split(File.pathSeparator, -1)[0],
            Nothing.class.getName()),
        process("bin/huff", "-f", small));
  }

  static void compare(Table table, String job, Pass peer, Pass huff) throws IOException {
    List<Rounds> millis = LongRuns.timeInTurn(1e3, peer, huff);
    table.row(job, millis.get(0).withSpread(0), millis.get(1).versus(millis.get(0)));
  }

  static Pass process(String... command) {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.INHERIT);
    return () -> LongRuns.requireEqual(0, builder.start().onExit().join().exitValue());
  }

  private static Path join(List<Path> files) throws IOException {
    Path joined = Files.createDirectories(Inputs.WORK).resolve("joined");
    try (OutputStream out = Files.newOutputStream(joined)) {
      for (Path file : files) {
        Files.copy(file, out);
      }
    }
    return joined;
  }

  /** The program whose time is that of starting a JVM. */
  public static final class Nothing {
    private Nothing() {}

    public static void main(String[] args) {}
  }
}
