package io.huffcodec.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.hadoop.mapred.InputSplit;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapred.Reporter;
import org.apache.hadoop.mapred.TextInputFormat;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The codec on HDFS. MiniDFSCluster binds each of its servers to 127.0.0.1. */
class HdfsTest {
  private static MiniDFSCluster cluster;
  private static FileSystem files;
  private static CompressionCodec codec;

  @BeforeAll
  static void startCluster(@TempDir File folder) throws IOException {
    JobConf configuration = new JobConf();
    configuration.set("dfs.blocksize", "1m");
    cluster = new MiniDFSCluster.Builder(configuration, folder).build();
    files = cluster.getFileSystem();
    codec = new CompressionCodecFactory(configuration).getCodecByName("huff");
  }

  @AfterAll
  static void stopCluster() {
    cluster.close();
  }

  @Test
  void splitsAtHdfsBlocksGiveEachLineOnce() throws IOException {
    Path path = new Path("/lines.huff");
    List<String> written = new Random(1).longs(400_000).mapToObj(Long::toString).toList();
    try (var out = codec.createOutputStream(files.create(path))) {
      out.write(String.join("\n", written).getBytes(UTF_8));
    }

    JobConf job = new JobConf(files.getConf());
    TextInputFormat.setInputPaths(job, files.makeQualified(path));
    TextInputFormat format = new TextInputFormat();
    format.configure(job);
    InputSplit[] splits = format.getSplits(job, 1);
    assertTrue(splits.length >= 3, splits.length + " splits");
    List<String> read = new ArrayList<>();
    for (InputSplit split : splits) {
      try (var reader = format.getRecordReader(split, job, Reporter.NULL)) {
        var offset = reader.createKey();
        var line = reader.createValue();
        while (reader.next(offset, line)) {
          read.add(line.toString());
        }
      }
    }
    assertTrue(written.equals(read), "the " + read.size() + " lines read are not those written");
  }

  @Test
  void aFileThatIsStillOpenIsReadableAfterFinishAndHflush() throws IOException {
    Path path = new Path("/open.huff");
    try (var file = files.create(path);
        var out = codec.createOutputStream(file)) {
      for (int rounds = 1; rounds <= 3; rounds++) {
        out.write("line\n".getBytes(UTF_8));
        out.finish();
        file.hflush();
        out.resetState();
        try (var in = codec.createInputStream(files.open(path))) {
          assertEquals("line\n".repeat(rounds), new String(in.readAllBytes(), UTF_8));
        }
      }
    }
  }
}
