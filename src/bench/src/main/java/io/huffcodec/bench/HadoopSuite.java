package io.huffcodec.bench;

import io.huffcodec.hadoop.HuffCodec;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.compress.BZip2Codec;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.GzipCodec;
import org.apache.hadoop.io.compress.SplittableCompressionCodec;
import org.apache.hadoop.mapred.FileSplit;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapred.LineRecordReader;
import org.apache.hadoop.util.NativeCodeLoader;
import org.apache.hadoop.util.ReflectionUtils;

/** Counts lines with Hadoop's own reader, one split after another on one thread. */
final class HadoopSuite {
  private static final long BYTES = Long.getLong("bench.hadoop.bytes", LongRuns.GIGABYTE);
  private static final long SPLIT_BYTES = 128 << 20;

  /** A file is copies of one compressed piece, since writing it all with bzip2 takes minutes. */
  private static final int PIECES = 20;

  /** The first is the one that the others are compared with. */
  private static final List<Class<? extends CompressionCodec>> CODECS =
      List.of(BZip2Codec.class, GzipCodec.class, HuffCodec.class);

  private record Subject(String codec, Path file, long splitBytes, Rounds speed) {}

  private HadoopSuite() {}

  static void lineCount(List<Path> files) throws IOException {
    JobConf job = new JobConf();
    job.setClass("fs.file.impl", RawLocalFileSystem.class, FileSystem.class);
    // The cache asks for the current user, which Hadoop 3.4.1 cannot do from JDK 23 on.
    job.setBoolean("fs.file.impl.disable.cache", true);

    Path source = Inputs.largest(files);
    byte[] piece = piece(Files.readAllBytes(source));
    long bytes = (long) PIECES * piece.length;
    long pieceLines = new String(piece, StandardCharsets.ISO_8859_1).lines().count();
    Table table =
        new Table(
            ("Counting the lines in " + Table.fixed(bytes / 1e6, 0) + " MB of ")
                + (source.getFileName() + ", repeated, ")
                + (NativeCodeLoader.isNativeCodeLoaded() ? "with" : "without")
                + " Hadoop's native library",
            "codec",
            "file bytes",
            "of the input",
            "splits",
            "MB/s (against bzip2)");
    List<Subject> subjects = new ArrayList<>();
    for (Class<? extends CompressionCodec> type : CODECS) {
      CompressionCodec codec = ReflectionUtils.newInstance(type, job);
      byte[] packed = compress(codec, piece);
      Path file =
          Files.createDirectories(Inputs.WORK).resolve("lines" + codec.getDefaultExtension());
      long size = (long) PIECES * packed.length;
      long splitBytes = codec instanceof SplittableCompressionCodec ? SPLIT_BYTES : size;

      // One piece alone warms the compiler up.
      Files.write(file, packed);
      LongRuns.requireEqual(pieceLines, countLines(job, file, splitBytes));
      try (OutputStream out = Files.newOutputStream(file)) {
        LongRuns.repeat(packed, size, out);
      }
      subjects.add(new Subject(type.getSimpleName(), file, splitBytes, new Rounds()));
    }
    for (int round = 0; round < Rounds.COUNT; round++) {
      for (Subject subject : subjects) {
        LongRuns.Pass count =
            () ->
                LongRuns.requireEqual(
                    PIECES * pieceLines, countLines(job, subject.file(), subject.splitBytes()));
        subject.speed().set(round, bytes / 1e6 / LongRuns.seconds(count));
      }
    }
    for (Subject subject : subjects) {
      long size = Files.size(subject.file());
      Files.delete(subject.file());
      table.row(
          subject.codec(),
          size,
          Table.fixed(100.0 * size / bytes, 1) + "%",
          (size + subject.splitBytes() - 1) / subject.splitBytes(),
          subject.speed().versus(subjects.get(0).speed()));
    }
  }

  /** Ends with a line feed, so that the lines of its copies add up. */
  private static byte[] piece(byte[] sample) throws IOException {
    ByteArrayOutputStream piece = new ByteArrayOutputStream();
    LongRuns.repeat(sample, BYTES / PIECES - 1, piece);
    piece.write('\n');
    return piece.toByteArray();
  }

  private static byte[] compress(CompressionCodec codec, byte[] data) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = codec.createOutputStream(packed)) {
      out.write(data);
    }
    return packed.toByteArray();
  }

  private static long countLines(JobConf job, Path file, long splitBytes) throws IOException {
    var path = new org.apache.hadoop.fs.Path(file.toUri());
    LongWritable offset = new LongWritable();
    Text line = new Text();
    long lines = 0;
    for (long start = 0, size = Files.size(file); start < size; start += splitBytes) {
      var split = new FileSplit(path, start, Math.min(splitBytes, size - start), new String[0]);
      try (LineRecordReader reader = new LineRecordReader(job, split)) {
        while (reader.next(offset, line)) {
          lines++;
        }
      }
    }
    return lines;
  }
}
