package io.huffcodec.cli;

import static io.huffcodec.testing.Samples.ascii;
import static io.huffcodec.testing.TabularText.archive;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.huffcodec.fixtures.Fixtures;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.SpecColumns;
import io.huffcodec.testing.SpecFile;
import io.huffcodec.testing.TabularText;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnsInspectionTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String AWKWARD = "\"\\'\n\033[2J\0\233\377";

  private static String inspect(byte[] file, String format) {
    return Outcome.huffReading(file, "--inspect", "--format=" + format).assertQuietSuccess().text();
  }

  private static byte[] example() throws IOException {
    return Files.readAllBytes(Fixtures.FOLDER.resolve("good-columns.huff"));
  }

  private static byte[] holding(String value) {
    SpecColumns segment =
        SpecColumns.of(List.of("the value is {1}")).column(SpecColumns.TEXT, value);
    return SpecFile.of(segment.decoded(), segment.toWire(segment.decoded().length()));
  }

  @Test
  void jsonHoldsTheColumnsOfTheSpecsExample() throws IOException {
    JsonNode columns = JSON.readTree(inspect(example(), "json")).findValue("columns");
    assertEquals(List.of("0", "1", "2"), columns.findValuesAsText("number"));
    assertEquals(
        List.of("1 template", "pictures by the value before", "dictionary, of text"),
        columns.findValuesAsText("form"));
    assertEquals(List.of("0", "1", "2"), columns.findValuesAsText("place"));
    assertEquals(List.of("", "t=", " "), columns.findValuesAsText("before"));
    assertEquals(List.of("3", "3", "3"), columns.findValuesAsText("count"));
    assertEquals(List.of("", "10:11", "up"), columns.findValuesAsText("sample"));
    assertEquals(List.of("12", "15", "8"), columns.findValuesAsText("length"));
    // The fields take 6, 20 and 8 bytes, and the 26 of the text are shared as 10 to 6 to 8.
    assertEquals(List.of("16", "27", "17"), columns.findValuesAsText("codedLength"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "tree"})
  void textHasALineForEachColumn(String format) throws IOException {
    String text = inspect(example(), format).replaceAll(" +", " ");
    String expected =
        """
         column values bytes coded before sample form
         rows 3 12 16 1 template
         1 3 15 27 't=' '10:11' pictures by the value before
         2 3 8 17 ' ' 'up' dictionary, of text
        """;
    assertTrue(text.contains(expected), text);
  }

  @Test
  void textHasTheColumnsInTheOrderOfAWholeRow() {
    String row = "b={2} c={3} a={1}\n";
    SpecColumns segment =
        SpecColumns.of(List.of("rest={1}\n", row, row))
            .column(SpecColumns.TEXT, "x", "x", "x")
            .column(SpecColumns.TEXT, "y", "y")
            .column(SpecColumns.TEXT, "z", "z");
    byte[] file = SpecFile.of(segment.decoded(), segment.toWire(segment.decoded().length()));
    String text = inspect(file, "text").replaceAll(" +", " ");
    assertTrue(text.matches("(?s).*\n 2 .*'b=' 'y'.*\n 3 .*' c=' 'z'.*\n 1 .*' a=' 'x'.*"), text);
  }

  @Test
  void samplesAreEscaped() throws IOException {
    byte[] file = holding(AWKWARD);
    assertTrue(inspect(file, "text").contains("'\"\\\\\\'\\n\\x1b[2J\\x00\\x9b\\xff'"));
    assertEquals(
        List.of("", AWKWARD), JSON.readTree(inspect(file, "json")).findValuesAsText("sample"));
    for (String format : List.of("text", "json", "dot")) {
      assertTrue(inspect(file, format).matches("[ -~\n]*"), format);
    }
  }

  @Test
  void textCutsALongSampleShort() {
    assertTrue(inspect(holding("a".repeat(1023)), "text").contains(" '" + "a".repeat(24) + "'..."));
  }

  @Test
  void theCostliestFieldStandsOutAndTheSizesAddUp() throws IOException {
    Random random = new Random(1);
    String table =
        TabularText.lines(
            2000, 1, row -> String.join(",", row) + ",key-" + random.nextLong(1L << 50) + "\n");
    byte[] file = Outcome.huffReading(ascii(table), "--archive").assertQuietSuccess().out;
    assertArrayEquals(Huff.compress(ascii(table), archive().effort(4)), file);
    int length = 0;
    int coded = 0;
    List<String> costly = new ArrayList<>();
    for (JsonNode column : JSON.readTree(inspect(file, "json")).findValue("columns")) {
      length += column.get("length").asInt();
      coded += column.get("codedLength").asInt();
      if (column.get("codedLength").asInt() > 2000 * 50 / Byte.SIZE) {
        costly.add(column.get("sample").asText());
      }
    }
    assertEquals(table.length(), length);
    assertTrue(coded < file.length && coded > file.length - 50, coded + " of " + file.length);
    assertEquals(1, costly.size());
    assertTrue(table.contains(",key-" + costly.get(0) + "\n"), costly.get(0));
  }
}
