package io.huffcodec.features.archive;

import static io.huffcodec.testing.Samples.ascii;
import static io.huffcodec.testing.TabularText.archive;
import static io.huffcodec.testing.TabularText.bytesInColumns;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Mutations;
import io.huffcodec.testing.TabularText;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a table holds, and however it is broken, archive mode gives its bytes back. */
class ArchiveRoundTripTest {
  private static final int[] EFFORTS = {2, 4, 9};

  /** Values that a writer which parsed them would not print alike. */
  private static final List<String> ODD_VALUES =
      List.of(
          "-0",
          "+0",
          "007",
          "0",
          "00",
          "1e5",
          "1E+05",
          ".5",
          "5.",
          "-0.000",
          "0x1F",
          "NaN",
          "",
          " 1 ",
          "9999999999999999",
          "10000000000000000",
          "9223372036854775808",
          "1234567890123456789012345678901234567890",
          "0".repeat(40),
          "1" + "x".repeat(64) + "2",
          "\0",
          "7\0" + "7",
          "\1",
          "\1\0",
          "\1\2",
          "\377",
          "\"",
          "\"\"",
          "\\",
          "\\\"",
          "\r",
          "a\nb",
          "{",
          "}",
          "]",
          ",",
          "z".repeat(1023),
          "8".repeat(1024),
          "y1".repeat(1500));

  /** Returns the bytes in columns at the effort that has the fewest. */
  private static int assertComesBack(byte[] data) throws IOException {
    int least = data.length;
    for (int effort : EFFORTS) {
      byte[] file = Huff.compress(data, archive().effort(effort));
      assertArrayEquals(data, Huff.decompress(file), "effort " + effort);
      least = Math.min(least, bytesInColumns(file));
    }
    return least;
  }

  private static void assertComesBackMostlyFromColumns(String text) throws IOException {
    int inColumns = assertComesBack(ascii(text));
    assertTrue(inColumns > text.length() / 2, inColumns + " of " + text.length());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%s,%s,%s,%s,%s,%s,%s,%s\n",
        "{\"a\":%s,\"b\":\"%s\",\"c\":\"%s\",\"d\":[\"%s\",\"%s\"],\"e\":%s,\"f\":%s,\"g\":%s}\n",
        "%s %s shop=%s land=%s \"%s\" count %s at %s of %s\n"
      })
  void oddValuesInAnyColumn(String pattern) throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    int odd = 0;
    for (List<String> row : TabularText.rows(1500, 1)) {
      Object[] fields = row.toArray();
      if (random.nextInt(8) == 0) {
        fields[random.nextInt(fields.length)] = ODD_VALUES.get(odd++ % ODD_VALUES.size());
      }
      text.append(pattern.formatted(fields));
    }
    assertComesBackMostlyFromColumns(text.toString());
  }

  @Test
  void columnsOfOddValuesOnly() throws IOException {
    Random random = new Random(2);
    List<String> numbers = ODD_VALUES.subList(0, ODD_VALUES.indexOf("\0"));
    String text =
        TabularText.lines(
            1000,
            2,
            row ->
                String.join(";", row) + ";" + numbers.get(random.nextInt(numbers.size())) + "\n");
    assertEquals(text.length(), assertComesBack(ascii(text)));
  }

  @Test
  void raggedRows() throws IOException {
    Random random = new Random(3);
    String text =
        TabularText.lines(
            1500,
            3,
            row ->
                switch (random.nextInt(20)) {
                  case 0 -> String.join(",", row.subList(0, random.nextInt(8))) + "\n";
                  case 1 -> String.join(",", row) + ",7".repeat(random.nextInt(400)) + "\r\n";
                  default -> String.join(",", row) + "\n";
                });
    assertComesBackMostlyFromColumns(text);
  }

  @Test
  void brokenJson() throws IOException {
    Random random = new Random(4);
    List<String> ends = List.of("", "\n", "\\", "\"", "}}}}", "{".repeat(70), "]\n", "\\\n");
    StringBuilder text = new StringBuilder();
    for (String line : TabularText.jsonLines(800, 4).lines().toList()) {
      text.append(
          random.nextInt(10) > 0
              ? line + "\n"
              : line.substring(0, random.nextInt(line.length())) + ends.get(random.nextInt(8)));
    }
    assertComesBackMostlyFromColumns(text.toString());
  }

  @Test
  void mutatedTablesThatStartAndEndAnywhere() throws IOException {
    Random random = new Random(5);
    int inColumns = 0;
    for (int round = 0; round < 12; round++) {
      for (byte[] table : TabularText.ofEachSyntax(150, round)) {
        byte[] data =
            Arrays.copyOfRange(table, random.nextInt(200), table.length - random.nextInt(200));
        for (int changes = 3 * round; changes > 0; changes--) {
          data = Mutations.of(data, random);
        }
        inColumns += assertComesBack(data) > 0 ? 1 : 0;
      }
    }
    assertTrue(inColumns > 18, inColumns + " of 36 were coded as columns");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void wideTextThatStartsOrEndsWithinACharacter(String charset) throws IOException {
    for (byte[] table : TabularText.ofEachSyntax(150, 6)) {
      byte[] wide = new String(table, ISO_8859_1).replace("ea", "āĊ").getBytes(charset);
      for (int cut = 0; cut < 4; cut++) {
        byte[] data = Arrays.copyOfRange(wide, cut / 2, wide.length - 8 - cut % 2);
        assertComesBackMostlyFromColumns(new String(data, ISO_8859_1));
      }
    }
  }

  static Stream<Arguments> tablesPastALimit() {
    return Stream.of(
        table("rows", 140_000, i -> i % 10 + "," + i % 7 + "\n"),
        table("values", 9000, i -> (i % 3 + ",").repeat(90) + "\n"),
        table("empty values", 5000, i -> i + ",".repeat(200) + "\n"),
        table("entries", 100_000, i -> i * 7 % 70_000 + "," + i % 3 + "\n"),
        table("columns", 15_000, i -> "{\"" + letters(i % 5000) + "\":" + i + ",\"n\":" + i + "}"),
        table("templates", 30_000, i -> i + " " + letters(i) + " 1 2 " + i % 9 + "\n"),
        table("marks in fixed text", 7000, i -> wordyLine(i, "-".repeat(260) + " \1\1\1")),
        table(
            "marks in a value that never changes",
            7000,
            i -> wordyLine(i, "\"" + "-".repeat(260) + "\1\1\1\"")));
  }

  /** Returns a line of a log with a template of its own. */
  private static String wordyLine(int number, String text) {
    return (number % 97 + " ").repeat(9) + text + " " + letters(number) + "\n";
  }

  private static Arguments table(String name, int rows, IntFunction<String> row) {
    return argumentSet(name, ascii(IntStream.range(0, rows).mapToObj(row).collect(joining())));
  }

  private static String letters(int number) {
    StringBuilder word = new StringBuilder();
    Integer.toString(number).chars().forEach(digit -> word.append((char) (digit - '0' + 'a')));
    return word.toString();
  }

  @ParameterizedTest
  @MethodSource("tablesPastALimit")
  void aTableThatOneSegmentCannotHold(byte[] data) throws IOException {
    assertArrayEquals(data, Huff.decompress(Huff.compress(data, archive().effort(2))));
  }
}
