package io.huffcodec.cli.files;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparseOutputStreamTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3, 10, 1000})
  void keepsEveryByteHoweverWritesAreCut(int nonZeroBytes, @TempDir Path folder)
      throws IOException {
    Random random = new Random(nonZeroBytes);
    byte[] data = new byte[500_000];
    for (int i = 0; i < nonZeroBytes; i++) {
      data[random.nextInt(data.length)] = 1;
    }
    Path file = folder.resolve("sparse");
    try (FileChannel channel = FileChannel.open(file, CREATE_NEW, WRITE)) {
      SparseOutputStream out = new SparseOutputStream(channel);
      for (int at = 0; at < data.length; ) {
        int count = Math.min(data.length - at, random.nextInt(1 << random.nextInt(18)));
        out.write(data, at, count);
        at += count;
      }
      out.finish();
    }
    assertArrayEquals(data, Files.readAllBytes(file));
  }
}
