package io.huffcodec.hadoop;

import static io.huffcodec.testing.Samples.ascii;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.io.file.tfile.TFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** TFile has a closed list of algorithms, but lets any codec class stand in for LZO. */
class TFileTest {
  private static final int RECORDS = 20;
  private static final int VALUE_SIZE = 10_000;
  private static final int BLOCK_SIZE = 16_384;

  /** TFile takes the class from a configuration of its own, which only defaults can reach. */
  @BeforeAll
  static void standInForLzo() {
    Configuration.addDefaultResource("io/huffcodec/hadoop/huff-as-lzo.xml");
  }

  @Test
  void holdsRecordsInManyBlocks(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("records");
    Configuration configuration = LocalHadoop.configuration();
    FileSystem files = LocalHadoop.path(file).getFileSystem(configuration);
    try (var out = files.create(LocalHadoop.path(file));
        var writer = new TFile.Writer(out, BLOCK_SIZE, "lzo", null, configuration)) {
      for (int index = 0; index < RECORDS; index++) {
        writer.append(ascii("key " + index), Samples.prose(VALUE_SIZE, index));
      }
    }
    assertTrue(Files.size(file) < RECORDS * VALUE_SIZE);

    try (var in = files.open(LocalHadoop.path(file));
        var reader = new TFile.Reader(in, Files.size(file), configuration);
        var scanner = reader.createScanner()) {
      for (int index = 0; index < RECORDS; index++) {
        byte[] value = new byte[VALUE_SIZE];
        scanner.entry().getValue(value);
        assertArrayEquals(Samples.prose(VALUE_SIZE, index), value);
        scanner.advance();
      }
      assertTrue(scanner.atEnd());
    }
  }
}
