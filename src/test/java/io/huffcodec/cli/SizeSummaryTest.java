package io.huffcodec.cli;

import static io.huffcodec.testing.Samples.ascii;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.huffcodec.fixtures.Fixtures;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecFile;
import io.huffcodec.testing.TabularText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The summary that {@code --inspect} gives of where a file's bytes went. */
class SizeSummaryTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Path EXAMPLE = Fixtures.FOLDER.resolve("good-columns.huff");

  @TempDir Path folder;

  private static List<String> lines(Outcome outcome) {
    return outcome.text().lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
  }

  private static JsonNode summary(byte[] file) throws IOException {
    Outcome outcome = Outcome.huffReading(file, "--inspect", "--format=json").assertQuietSuccess();
    return JSON.readTree(outcome.out).get("summary");
  }

  @Test
  void aFileStartsWithItAndAPipeEndsWithIt() throws IOException {
    List<String> named = lines(Outcome.huff("--inspect", EXAMPLE).assertQuietSuccess());
    // The segment of the spec's example has 64 bytes.
    assertEquals("summary bytes coded share", named.get(1));
    assertTrue(named.get(2).startsWith("columns 35 64 "), named.get(2));
    assertTrue(named.get(3).startsWith("framing " + (Files.size(EXAMPLE) - 64)), named.get(3));
    assertEquals("member 1", named.get(4));

    List<String> piped = lines(Outcome.huffReading(Files.readAllBytes(EXAMPLE), "--inspect"));
    assertEquals(named.subList(1, 4), piped.subList(named.size() - 3, piped.size()));
  }

  @Test
  void oneBlockIsSummedAloneAndWithoutFraming() throws IOException {
    byte[] file = Samples.concat(Huff.compress(ascii("other")), Files.readAllBytes(EXAMPLE));
    Path path = Files.write(folder.resolve("two.huff"), file);
    assertEquals(
        List.of("summary bytes coded share", "columns 35 64 100.0%", "member 2"),
        lines(Outcome.huff("--inspect", "--block=2", path).assertQuietSuccess()).subList(1, 4));
  }

  @Test
  void aDamagedFileHasItsOutlineButNoSummary() throws IOException {
    byte[] file = Files.readAllBytes(EXAMPLE);
    Path path = Files.write(folder.resolve("cut.huff"), Arrays.copyOf(file, file.length - 1));
    String text = Outcome.huff("--inspect", path).assertFailed(1, "ends before").text();
    assertTrue(text.contains("segment: columns"), text);
    assertFalse(text.contains("summary"), text);
  }

  @Test
  void eachSegmentOfABlockIsChargedItsOwnBytes() throws IOException {
    // Two stored bytes, a run of nine, and one stored byte.
    byte[] body = HexFormat.of().parseHex("01026162" + "020963" + "010164");
    JsonNode summary =
        summary(SpecFile.start().block(0, ascii("abcccccccccd"), body).end().toBytes());
    assertEquals(List.of("plain codes", "stored", "framing"), summary.findValuesAsText("model"));
    assertEquals(List.of("9", "3", "0"), summary.findValuesAsText("bytes"));
    assertEquals(List.of("3", "7"), summary.findValuesAsText("coded").subList(0, 2));
  }

  @Test
  void theModelsOfAMixedFileAddUp() throws IOException {
    byte[] data =
        Samples.concat(
            ascii(TabularText.csv(2000, 1)), Samples.prose(150_000, 1), Samples.noise(130_000, 1));
    byte[] file = Huff.compress(data, TabularText.archive().blockSize(1 << 16));
    JsonNode summary = summary(file);
    assertTrue(
        summary.findValuesAsText("model").containsAll(List.of("columns", "matches", "stored")));
    assertEquals(data.length, summary.findValues("bytes").stream().mapToInt(JsonNode::asInt).sum());
    JsonNode framing = summary.get(summary.size() - 1);
    assertEquals("framing", framing.get("model").asText());
    // Six blocks each have a head and a checksum.
    assertTrue(framing.get("coded").asInt() < 200, framing.toString());
  }
}
