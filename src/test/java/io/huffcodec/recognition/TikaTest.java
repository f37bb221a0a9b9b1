package io.huffcodec.recognition;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffcodec.HuffTable;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.tika.Tika;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tika 3 finds our types with no set-up. The project in src/it/tika2 covers Tika 2. */
class TikaTest {
  private static final String HUFF = "application/x-huff";

  private final Tika tika = new Tika();

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 100_000})
  void detectsCompressedDataByContent(int length) throws IOException {
    assertEquals(HUFF, tika.detect(Huff.compress(Samples.prose(length, 1))));
  }

  @Test
  void detectsATableByContent() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    HuffTable.train(List.of(Samples.prose(10_000, 1))).write(file);

    assertEquals("application/x-huff-table", tika.detect(file.toByteArray()));
  }

  @ParameterizedTest
  @CsvSource({"logs.tar.huff, application/x-huff", "logs.hufftable, application/x-huff-table"})
  void detectsByName(String name, String type) {
    assertEquals(type, tika.detect(name));
  }

  @Test
  void trustsContentOverName() throws IOException {
    assertEquals(HUFF, tika.detect(Huff.compress(Samples.prose(100, 1)), "notes.txt"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"%PDF-1.7\n", "<html><head>"})
  void isNotMisledByASignatureInAStoredBlock(String signature) throws IOException {
    byte[] incompressible = Samples.concat(Samples.ascii(signature), Samples.noise(1000, 1));

    assertEquals(HUFF, tika.detect(Huff.compress(incompressible)));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
  void needsEveryByteOfTheMagic(int index) throws IOException {
    byte[] data = Huff.compress(Samples.noise(100, 1));
    data[index] ^= 1;

    assertEquals("application/octet-stream", tika.detect(data));
  }
}
