package io.huffcodec.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InspectionTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final byte[] GOPHERS = Samples.ascii("go go gophers");
  private static final byte[] AWKWARD = Samples.ascii("\"\\'&<\n\033\0\377");

  private static byte[] pack(byte[] data, Object... options) {
    return Outcome.huffReading(data, options).assertQuietSuccess().out;
  }

  private static String inspect(byte[] file, String format) {
    return Outcome.huffReading(file, "--inspect", "--format=" + format).assertQuietSuccess().text();
  }

  @Test
  void jsonHoldsTheCodeOfTheSpecsExample() throws IOException {
    JsonNode file = JSON.readTree(inspect(pack(GOPHERS, "--header=preorder"), "json"));
    JsonNode segment = file.at("/members/0/blocks/0/segments/0");
    assertEquals("preorder", segment.get("header").asText());
    // One bit for each of 15 nodes, 8 labels of 8 bits, and 37 bits padded to whole bytes.
    assertEquals(15, segment.get("shapeBits").asInt());
    assertEquals(64, segment.get("labelBits").asInt());
    assertEquals(40, segment.get("payloadBits").asInt());
    assertEquals("gos ehpr", String.join("", segment.findValuesAsText("label")));
    assertEquals(
        List.of("00", "01", "100", "101", "1100", "1101", "1110", "1111"),
        segment.findValuesAsText("codeword"));
  }

  @Test
  void membersAreToldApartEmptyOnesToo() throws IOException {
    byte[] empty = pack(new byte[0]);
    byte[] file =
        Samples.concat(empty, pack(GOPHERS, "--block-size=5"), empty, pack(GOPHERS), empty);
    List<JsonNode> blocks = JSON.readTree(inspect(file, "json")).findValues("blocks");
    assertEquals(List.of(0, 3, 0, 1, 0), blocks.stream().map(JsonNode::size).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"bytes", "words", "bits:3", "planes:4"})
  void segmentsAddUpInEveryAlphabet(String alphabet) throws IOException {
    byte[] file = pack(Samples.prose(20_000, 5), "--header=compact", "--alphabet", alphabet);
    int length = 0;
    for (JsonNode segment : JSON.readTree(inspect(file, "json")).findValue("segments")) {
      if (!segment.has("part")) {
        assertEquals(alphabet, segment.get("kind").asText());
        length += segment.get("length").asInt();
      }
    }
    assertEquals(20_000, length);
    assertTrue(inspect(file, "tree").contains("segment: " + alphabet));
  }

  @Test
  void jsonLabelsCarryEveryByte() throws IOException {
    byte[] all = new byte[256];
    for (int value = 0; value < all.length; value++) {
      all[value] = (byte) value;
    }
    JsonNode file = JSON.readTree(inspect(pack(all, "--header=compact"), "json"));
    assertEquals(new String(all, ISO_8859_1), String.join("", file.findValuesAsText("label")));
  }

  @Test
  void jsonStaysValidWhenTheFileIsCut() throws IOException {
    byte[] file = pack(GOPHERS, "--header=base2");
    Outcome outcome =
        Outcome.huffReading(Arrays.copyOf(file, file.length - 9), "--inspect", "--format=json")
            .assertFailed(1, "ends before");
    assertTrue(JSON.readTree(outcome.out).get("error").asText().contains("ends before"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "tree"})
  void labelsAreEscapedForPeople(String format) {
    String shown = inspect(pack(AWKWARD, "--header=base2"), format);
    for (String label : List.of("\"", "\\\\", "\\'", "\\n", "\\x1b", "\\x00", "\\xff")) {
      assertTrue(shown.contains(" '" + label + "'"), label);
    }
    assertTrue(shown.matches("[ -~\n]*"), shown);
  }

  @Test
  void graphvizDrawsTheSameLabels(@TempDir Path folder) throws Exception {
    Shell.assumeInstalled("dot");
    byte[] file = Samples.concat(pack(AWKWARD, "--header=base2"), pack(GOPHERS));
    Path named = Files.write(folder.resolve("&lt;\"\\N"), file);
    Files.write(folder.resolve("graph"), Outcome.huff("--inspect", "--format=dot", named).out);
    Outcome drawn = new Shell(folder).run("dot -Tjson graph").assertSucceeded();
    List<String> texts = JSON.readTree(drawn.out).findValuesAsText("text");
    for (String label : List.of("\"", "\\\\", "\\'", "&", "<", "\\n", "\\x1b", "\\x00", "\\xff")) {
      String leaf = Pattern.quote("'" + label + "'") + "  [01]+";
      assertTrue(texts.stream().anyMatch(text -> text.matches(leaf)), label + " in " + texts);
    }
    assertTrue(texts.contains(named.toString()), texts.toString());
  }

  private static byte[] fixture(String name) throws IOException {
    return Files.readAllBytes(Path.of("fixtures", "v1", name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bytes", "bits:8"})
  void paddingIsToldFromCodewords(String alphabet) throws IOException {
    byte[] file = pack(GOPHERS, "--header=compact", "--alphabet", alphabet);
    JsonNode json = JSON.readTree(inspect(file, "json"));
    assertEquals(37, json.findValue("codewordBits").asInt());
    assertEquals(3, json.findValue("paddingBits").asInt());
    assertTrue(inspect(file, "text").contains("payload 37 bits, and 3 of padding"));
  }

  @Test
  void streamSizesAreNeitherCodewordsNorPadding() throws IOException {
    // Each of four streams has 5,001 codewords of one bit.
    byte[] file = pack(Samples.ascii("ab".repeat(10_002)), "--header=compact", "--alphabet=bytes");
    assertTrue(inspect(file, "text").contains("20004 bits, 72 of stream sizes, and 28 of padding"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "tree", "dot"})
  void aFileWithoutACodePointsToExplain(String format) {
    assertTrue(inspect(pack(GOPHERS), format).contains("--explain"));
    assertFalse(inspect(pack(GOPHERS, "--header=base1"), format).contains("--explain"));
  }

  @Test
  void blocksAreChosenByTheirNumberInTheFile() throws IOException {
    byte[] file = Samples.concat(pack(GOPHERS), pack(GOPHERS, "--block-size=5"));
    JsonNode json =
        JSON.readTree(
            Outcome.huffReading(file, "--inspect", "--format=json", "--block=4")
                .assertQuietSuccess()
                .out);
    assertEquals(List.of("2"), json.findValuesAsText("number"));
    assertEquals(List.of("4"), json.findValuesAsText("numberInFile"));
    assertEquals(List.of("3"), json.findValuesAsText("size"));
    assertTrue(inspect(file, "text").contains("block 3 (4 in the file)"));
    Outcome.huffReading(file, "--inspect", "--block=5")
        .assertFailed(1, "no block 5; the file has 4");
  }

  @Test
  void graphsAreBoundedUnlessMoreIsAskedFor() {
    byte[] file = pack(Samples.noise(30 * 4096, 1), "--header=compact", "--block-size=4K");
    String graph = inspect(file, "dot");
    assertTrue(graph.contains("The first 24 of 30 segments"));
    assertTrue(graph.lines().filter(line -> line.matches(".*  [01]+[.]*\".*")).count() <= 24 * 32);
    String whole =
        Outcome.huffReading(file, "--inspect", "--format=dot", "--block=30", "--depth=32").text();
    assertEquals(2 * 255, whole.lines().filter(line -> line.contains(" -> ")).count());
  }

  @Test
  void tableFilesAreShown() throws IOException {
    byte[] file = fixture("sample.hufftable");
    // The id is the last four bytes, least significant first.
    String id = HexFormat.of().toHexDigits(Wire.crc(Arrays.copyOf(file, file.length - 4)));
    JsonNode table = JSON.readTree(inspect(file, "json")).get("table");
    assertEquals(id, table.get("id").asText());
    assertEquals(256, table.get("leaves").size());
    for (String format : List.of("text", "tree", "dot")) {
      assertTrue(inspect(file, format).contains("trained table " + id));
    }
    Outcome.huffReading(fixture("bad-table-checksum.hufftable"), "--inspect")
        .assertFailed(1, "fails its checksum");
  }

  @Test
  void matchesAndDifferencesShowTheirParts() throws IOException {
    JsonNode matches = JSON.readTree(inspect(fixture("good-matches.huff"), "json"));
    assertEquals("matches", matches.findValue("kind").asText());
    assertEquals(
        List.of("literals", "tokens", "run extras", "offset codes"),
        matches.findValuesAsText("part"));
    assertEquals(List.of("42", "21", "3", "2", "2"), matches.findValuesAsText("length"));
    assertTrue(
        inspect(fixture("good-differences.huff"), "text")
            .contains("segment: differences:16le:2,order2,cross, 14 bytes"));
    assertTrue(
        inspect(fixture("good-differences.huff"), "text")
            .contains(" ".repeat(8) + "segment: stored (residuals), 6 bytes"));
  }

  @Test
  void theWordsOfATableFollowTheirSegmentInTheOutline() {
    String shown = inspect(pack(GOPHERS, "--header=compact", "--alphabet=words"), "text");
    assertTrue(shown.indexOf("segment: words") < shown.indexOf("(prefix lengths)"), shown);
  }

  @Test
  void theZerosThatTarAddsAreAccepted(@TempDir Path folder) throws IOException {
    byte[] file = fixture("good-compact.huff");
    byte[] padded = Arrays.copyOf(file, 512);
    assertEquals(
        inspect(file, "json"),
        Outcome.huffReading(padded, "-q", "--inspect", "--format=json")
            .assertQuietSuccess()
            .text());
    assertEquals(
        Outcome.huffReading(file, "-l").text(),
        Outcome.huffReading(padded, "-ql").assertQuietSuccess().text());
    Path named = Files.write(folder.resolve("padded.huff"), padded);
    assertEquals("go go gophers", Outcome.huff("-dc", "--salvage", named).assertSucceeded().text());
  }
}
