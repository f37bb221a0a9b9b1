package io.huffcodec.features.archive;

import static io.huffcodec.testing.Samples.ascii;
import static io.huffcodec.testing.TabularText.archive;
import static io.huffcodec.testing.TabularText.bytesInColumns;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.huffcodec.HuffParameters;
import io.huffcodec.format.SampleFormat;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.TabularText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Archive mode gains on tables however they are saved, and costs little on other data. */
class ArchiveSizeTest {
  private static final int ROWS = 1500;

  private static int size(byte[] data, HuffParameters.Builder parameters) throws IOException {
    byte[] file = Huff.compress(data, parameters);
    assertArrayEquals(data, Huff.decompress(file));
    return file.length;
  }

  static Stream<Arguments> savedTables() throws IOException {
    String csv = TabularText.csv(ROWS, 1);
    String json = "[" + String.join(",", TabularText.jsonLines(ROWS, 1).lines().toList()) + "]";
    String log = TabularText.log(ROWS, 1);
    String trace =
        "java.io.IOException: till is closed\n"
            + "\tat shop.Till.open(Till.java:41)\n\tat shop.Order.pay(Order.java:207)\n".repeat(8)
            + "\t... 12 more\n";
    return Stream.of(
        saved("CSV", csv),
        saved("CRLF", csv.replace("\n", "\r\n")),
        saved("CR", csv.replace('\n', '\r')),
        argumentSet("UTF-16LE", ("\uFEFF" + csv.replace("soap", "mýdlo čisté")).getBytes(UTF_16LE)),
        argumentSet("UTF-16BE", log.replace("tea", "чай").getBytes(UTF_16BE)),
        argumentSet("JSON in UTF-16", json.getBytes(UTF_16LE)),
        saved(
            "a stray byte 01, and one long value",
            csv.replaceFirst("salt", "\1").replaceFirst("soap", "s".repeat(3000))),
        saved("a byte-order mark", "\uFEFF" + csv),
        saved("semicolons and decimal commas", csv.replace(',', ';').replace('.', ',')),
        saved("tabs", csv.replace(',', '\t')),
        saved("a title", "Sales, by order\nExported on 1 March 2024\n\n" + csv),
        saved("blank rows", csv.replaceAll("(?m)[05]$", "$0\n")),
        saved("rows of separators", csv.replaceAll("(?m)[05]$", "$0\n,,,,,,,")),
        saved("quoted newlines", csv.replace("rye bread", "\"rye,\n\"\"bread\"\"\"")),
        saved("all fields quoted", csv.replaceAll("[^,\n]+", "\"$0\"")),
        argumentSet("Latin-1", csv.getBytes(ISO_8859_1)),
        saved("JSON lines", TabularText.jsonLines(ROWS, 1)),
        saved("one-line JSON", json),
        saved("pretty-printed JSON", new ObjectMapper().readTree(json).toPrettyString()),
        saved("a log", log),
        saved("a log with CRLF", log.replace("\n", "\r\n")),
        saved("stack traces in a log", log.replaceAll("[0-4]0\n", "$0" + trace)));
  }

  private static Arguments saved(String name, String text) {
    return argumentSet(name, text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource("savedTables")
  void aTableIsAQuarterSmallerThanTheHighestEffortMakesIt(byte[] table) throws IOException {
    int columns = size(table, archive());
    int matches = size(table, HuffParameters.builder().effort(9));
    assertTrue(columns < 0.75 * matches, columns + " against " + matches);
  }

  @Test
  void aTarIsWithin12PercentOfItsFilesCodedSingly() throws IOException {
    List<byte[]> files = new ArrayList<>(TabularText.ofEachSyntax(5000, 2));
    files.add(1, Samples.prose(30_000, 2));
    files.add(TabularText.csv(3000, 4).getBytes(UTF_16LE));
    files.add(ascii(TabularText.csv(5000, 3).replace(',', '\t')));
    ByteArrayOutputStream tar = new ByteArrayOutputStream();
    int singly = 0;
    try (TarArchiveOutputStream out = new TarArchiveOutputStream(tar)) {
      for (byte[] file : files) {
        TarArchiveEntry entry = new TarArchiveEntry("file-" + singly);
        entry.setSize(file.length);
        entry.setModTime(0);
        out.putArchiveEntry(entry);
        out.write(file);
        out.closeArchiveEntry();
        singly += size(file, archive());
      }
    }
    int together = size(tar.toByteArray(), archive());
    assertTrue(together < 1.12 * singly, together + " against " + singly);
  }

  @Test
  void everyBlockIsCodedByColumnWhereverItStarts() throws IOException {
    List<byte[]> tables = new ArrayList<>(TabularText.ofEachSyntax(8000, 4));
    tables.add(ascii(TabularText.csv(8000, 4).replaceAll("[a-z]+ [a-z]+", "\"$0,\n$0\"")));
    tables.add(ascii(TabularText.jsonLines(8000, 4).replace('\n', ',')));
    int blockSize = 40_009;
    for (byte[] table : tables) {
      byte[] data = Arrays.copyOf(table, table.length / blockSize * blockSize);
      byte[] file = Huff.compress(data, archive().blockSize(blockSize));
      assertArrayEquals(data, Huff.decompress(file));
      assertEquals(data.length, bytesInColumns(file));
      int matches = size(data, HuffParameters.builder().effort(4).blockSize(blockSize));
      assertTrue(file.length < 0.75 * matches, file.length + " against " + matches);
    }
  }

  static Stream<Arguments> otherData() {
    int length = 200_000;
    String digits = new String(Samples.prose(length, 5), ISO_8859_1).replace('e', '3');
    return Stream.of(
        argumentSet("prose", Samples.prose(length, 5)),
        argumentSet("prose with digits", ascii(digits)),
        argumentSet("noise", Samples.noise(length, 5)),
        argumentSet("repeats", Samples.repeats(length, 5)),
        argumentSet("records", Samples.records(length, 7, 5)),
        argumentSet("sound", Samples.waves(length, SampleFormat.parse("16le:2"), 5)),
        argumentSet("mixed", Samples.mixed(length, 5)),
        argumentSet("one short table many times", ascii(TabularText.csv(300, 5).repeat(12))),
        argumentSet("one long table several times", ascii(TabularText.csv(1500, 5).repeat(6))),
        argumentSet("a few rows", ascii(TabularText.csv(25, 5))));
  }

  @ParameterizedTest
  @MethodSource("otherData")
  void otherDataGrowsByAtMostOnePercent(byte[] data) throws IOException {
    for (int effort : new int[] {2, 4, 7}) {
      int with = size(data, archive().effort(effort));
      int without = size(data, HuffParameters.builder().effort(effort));
      assertTrue(with <= 1.01 * without, with + " against " + without + " at effort " + effort);
    }
  }

  @Test
  void anEffortAloneWritesNoColumns() throws IOException {
    byte[] table = ascii(TabularText.csv(500, 6));
    for (int effort = 1; effort <= 9; effort++) {
      assertEquals(
          0, bytesInColumns(Huff.compress(table, HuffParameters.builder().effort(effort))));
    }
  }
}
