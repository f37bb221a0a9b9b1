package io.huffcodec.hadoop;

import static io.huffcodec.testing.Samples.ascii;
import static io.huffcodec.testing.TabularText.bytesInColumns;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffcodec.testing.TabularText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ArchiveSplitTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(LineApi.class)
  void thePropertyWritesColumnsWhoseSplitsGiveEachLineOnce(LineApi api) throws IOException {
    Configuration configuration = LocalHadoop.configuration();
    configuration.set("io.compression.codec.huff.archive", "true");
    configuration.set("io.compression.codec.huff.blocksize", "50000");
    HuffCodec codec = new HuffCodec();
    codec.setConf(configuration);
    String text = TabularText.csv(6000, 1);
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    for (int member = 0; member < 3; member++) {
      try (OutputStream out = codec.createOutputStream(written)) {
        out.write(ascii(text));
      }
    }
    assertEquals(3 * text.length(), bytesInColumns(written.toByteArray()));
    Path file = Files.write(folder.resolve("table.huff"), written.toByteArray());
    assertEquals(
        text.repeat(3).lines().toList(),
        api.readSplits(file, null, SplitFiles.cutsEvery(7000, written.size())));
  }
}
