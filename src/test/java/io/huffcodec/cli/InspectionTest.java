package io.huffcodec.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.huffcodec.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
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
      assertTrue(texts.contains("'" + label + "'"), label + " in " + texts);
    }
    assertTrue(texts.contains(named.toString()), texts.toString());
  }
}
