package io.huffcodec.bench;

import static io.huffcodec.bench.JoinedSuites.compare;
import static io.huffcodec.bench.JoinedSuites.process;

import io.huffcodec.HuffSeekableByteChannel;
import io.huffcodec.bench.LongRuns.Pass;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** What it costs to list a tar, and to take one entry. The tars must be whole, not cut. */
final class ListingSuite {
  private ListingSuite() {}

  /** Lists each tar through the stock reader, in a warm JVM. */
  static void run(List<Path> tars) throws IOException {
    Table table =
        new Table("Listing", "tar", "entries", "share of the file read", "gzip, ms", "huff, ms");
    for (Path tar : tars) {
      byte[] plain = Files.readAllBytes(tar);
      byte[] gzip = new Codec(Codec.GZIP).compress(plain);
      byte[] huff = new Codec("huff-archive").compress(plain);
      CountingChannel counted = new CountingChannel(huff);
      long entries = list(counted);
      List<Rounds> millis =
          LongRuns.timeInTurn(
              1e3,
              () -> LongRuns.requireEqual(entries, stream(gzip)),
              () -> LongRuns.requireEqual(entries, list(new CountingChannel(huff))));
      String share = Table.fixed(100.0 * (double) counted.bytes / huff.length, 1) + "%";
      table.row(
          tar.getFileName(),
          entries,
          share,
          millis.get(0).withSpread(0),
          millis.get(1).versus(millis.get(0)));
    }
  }

  /** Times new processes on each tar, which needs tar, gzip and pixz on the path. */
  static void command(List<Path> tars) throws IOException {
    Table table = new Table("New processes, in ms", "job", "peer", "huff");
    for (Path tar : tars) {
      String packed = Files.createDirectories(Inputs.WORK).resolve("listed.tar").toString();
      process("bin/huff", "-f", "-o", packed + ".huff", tar.toString()).run();
      process("sh", "-c", "gzip <\"$0\" >\"$1.gz\"", tar.toString(), packed).run();
      // The lowest level writes fastest, and has the smallest blocks to decode.
      process("pixz", "-1", tar.toString(), packed + ".xz").run();
      String name;
      try (TarFile entries = new TarFile(tar)) {
        List<TarArchiveEntry> files =
            entries.getEntries().stream().filter(entry -> entry.getSize() > 0).toList();
        name = files.get(files.size() / 2).getName();
      }
      Pass listing = process("bin/huff", "--entries", packed + ".huff");
      compare(table, "--entries, beside tar -tzf", process("tar", "-tzf", packed + ".gz"), listing);
      compare(table, "--entries, beside pixz -l", process("pixz", "-l", packed + ".xz"), listing);
      compare(
          table,
          "--entry, beside pixz -x",
          process("pixz", "-x", name, "-i", packed + ".xz"),
          process("bin/huff", "-d", "--entry=" + name, packed + ".huff"));
    }
  }

  private static long list(CountingChannel file) throws IOException {
    try (TarFile tar = new TarFile(new HuffSeekableByteChannel(file))) {
      return tar.getEntries().size();
    }
  }

  private static long stream(byte[] gzip) throws IOException {
    long entries = 0;
    try (var tar =
        new TarArchiveInputStream(new GZIPInputStream(new ByteArrayInputStream(gzip), 1 << 16))) {
      while (tar.getNextEntry() != null) {
        entries++;
      }
    }
    return entries;
  }

  private static final class CountingChannel extends SeekableInMemoryByteChannel {
    long bytes;

    CountingChannel(byte[] file) {
      super(file);
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
      int count = super.read(target);
      bytes += Math.max(count, 0);
      return count;
    }
  }
}
