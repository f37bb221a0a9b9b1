package io.huffcodec.recognition;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffcodec.HuffTable;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.tika.HuffDetector;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.apache.tika.Tika;
import org.apache.tika.detect.CompositeDetector;
import org.apache.tika.detect.DefaultDetector;
import org.apache.tika.detect.Detector;
import org.apache.tika.mime.MimeTypes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The file of types and the detector agree. The projects in src/it cover Tika 2 and 4. */
@ParameterizedClass
@MethodSource("detectors")
class TikaTest {
  private static final String HUFF = "application/x-huff";

  private final Tika tika;

  TikaTest(Detector detector) {
    tika = new Tika(detector);
  }

  static List<Detector> detectors() {
    return List.of(new DefaultDetector(), MimeTypes.getDefaultMimeTypes(), new HuffDetector());
  }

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
  @ValueSource(
      strings = {
        "app-2026-12-24T10:00:00",
        "report#1",
        "what?",
        "100%",
        "notes.pdf#2",
        "/logs/report#1",
        "C:/logs/report#1",
        "C:\\logs\\report#1",
        "//server/logs/report#1",
        "jar:file:/all.jar!/report"
      })
  void aFileNameMayHoldThePunctuationOfAUrl(String stem) {
    // The registry alone takes every name for a URL, so only the detector can tell.
    Tika withDetector = new Tika(new CompositeDetector(new HuffDetector(), tika.getDetector()));

    assertEquals(HUFF, withDetector.detect(stem + ".huff"));
    assertEquals(HUFF, withDetector.detect(new byte[] {1, 2, 3}, stem + ".huff"));
    assertEquals("application/x-huff-table", withDetector.detect(stem + ".hufftable"));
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
