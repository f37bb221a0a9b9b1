package io.huffcodec.recognition;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffcodec.HuffTable;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.apache.tika.Tika;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tika finds our types in the jar. A project in src/it covers Tika 4. */
class TikaTest {
  private static final String HUFF = "application/x-huff";

  private final Tika tika = new Tika();

  @Test
  void leavesTheStreamAtItsStart() throws IOException {
    byte[] data = Huff.compress(Samples.prose(100, 1));
    InputStream in = new ByteArrayInputStream(data);

    assertEquals(HUFF, tika.detect(in));
    assertArrayEquals(data, in.readAllBytes());
  }

  @Test
  void goesByTheNameOfAnEmptyFile() {
    assertEquals(HUFF, tika.detect(new byte[0], "LOGS.HUFF"));
    assertEquals("application/octet-stream", tika.detect(new byte[0], "huff"));
  }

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
  @CsvSource({
    "logs.tar.huff, application/x-huff",
    "logs.hufftable, application/x-huff-table",
    ".huff, application/x-huff",
    "my logs.huff, application/x-huff",
    "http://host/a.huff?x=1, application/x-huff",
    "file:/a%2Ehufftable#top, application/x-huff-table",
    "a.huff?x=1, application/x-huff",
    "http://host/get?file=a.huff, application/octet-stream",
    "file:/notes#a.huff, application/octet-stream",
    "http://host.huff, application/octet-stream"
  })
  void detectsByNameWhereTheContentSaysNothing(String name, String type) {
    assertEquals(type, tika.detect(name));
    assertEquals(type, tika.detect(new byte[] {1, 2, 3}, name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"%PDF-1.7\n", "go go gophers"})
  void aNameDoesNotOverruleContentOfAnotherType(String text) {
    assertEquals(tika.detect(Samples.ascii(text)), tika.detect(Samples.ascii(text), "a.huff"));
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
