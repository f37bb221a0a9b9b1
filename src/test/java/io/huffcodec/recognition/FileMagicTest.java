package io.huffcodec.recognition;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.abort;

import io.huffcodec.HuffTable;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs file(1) with spec/huff.magic. */
class FileMagicTest {
  private static final int VERSION_OFFSET = 7;

  @TempDir Path folder;

  @BeforeAll
  static void requireFileCommand() throws InterruptedException {
    try {
      new ProcessBuilder("file", "--version").start().waitFor();
    } catch (IOException e) {
      abort("file(1) is not installed");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 100_000})
  void describesCompressedData(int length) throws Exception {
    byte[] data = Huff.compress(Samples.prose(length, 1));

    assertEquals("huff compressed data, version 2", file(data));
    assertEquals("huff compressed data, version 1", file(new SpecFile(1).member().end().toBytes()));
    assertEquals("application/x-huff", file(data, "--mime-type"));
    assertEquals("huff", file(data, "--extension"));
  }

  @Test
  void namesALaterVersion() throws Exception {
    byte[] data = Huff.compress(Samples.prose(100, 1));
    data[VERSION_OFFSET] = (byte) 200;

    assertEquals("huff compressed data, version 200", file(data));
  }

  @Test
  void describesATableWithItsId() throws Exception {
    HuffTable table = HuffTable.train(List.of(Samples.prose(10_000, 1)));
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    table.write(sink);
    byte[] data = sink.toByteArray();

    assertEquals("huff trained table, version 1, id " + table.id(), file(data));
    assertEquals("application/x-huff-table", file(data, "--mime-type"));
    assertEquals("hufftable", file(data, "--extension"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
  void needsEveryByteOfTheMagic(int index) throws Exception {
    byte[] data = Huff.compress(Samples.noise(100, 1));
    data[index] ^= 1;

    assertEquals("data", file(data));
  }

  /** Returns standard error too, so that a complaint about the magic file fails the test. */
  private String file(byte[] content, String... options) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("file", "--brief", "-m", "spec/huff.magic"));
    command.addAll(List.of(options));
    command.add(Files.write(folder.resolve("sample"), content).toString());
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    assertEquals(0, process.waitFor(), output);
    return output;
  }
}
