package io.huffcodec.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.Wire;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainTest {
  private static final String GOPHERS = "go go gophers";
  private static final String STREETS = "streets are stone stars are not";

  private static String explain(String text, String format, String option) {
    return Outcome.huffReading(Samples.ascii(text), "--explain", "--format=" + format, option)
        .assertQuietSuccess()
        .text();
  }

  private static JsonNode json(String text, String option) throws IOException {
    return new ObjectMapper().readTree(explain(text, "json", option));
  }

  private static JsonNode json(String text) throws IOException {
    return json(text, "-");
  }

  @ParameterizedTest
  @CsvSource({
    GOPHERS + ", 37",
    STREETS + ", 92",
    "ABBREVIATE_THIS_SHORT_MESSAGE_AS_MUCH_AS_POSSIBLE_, 188",
    "THIS_STUFF_IS_OLD_HAT, 70"
  })
  void payloadsAreThePublishedOnes(String text, int bits) throws IOException {
    assertEquals(bits, json(text).get("payloadBits").asInt());
  }

  @Test
  void theCodeAndItsPostorderTableAreThePublishedOnes() throws IOException {
    JsonNode code = json(STREETS);
    assertEquals("tarno es", String.join("", code.get("leaves").findValuesAsText("label")));
    assertEquals(
        List.of("00", "010", "011", "1000", "1001", "101", "110", "111"),
        code.findValuesAsText("codeword"));
    assertEquals(9, code.get("headers").size());
    assertEquals(
        new Wire().text("1t1a1r001n1o01 01e1s0000").toString(),
        code.at("/headers/7/table").asText());
  }

  @Test
  void joinsComeInOrderWithTheirWeights() throws IOException {
    assertEquals(
        """
        [{"number":1,"weight":2,"left":{"label":"c","weight":1},"right":{"label":"d","weight":1}},\
        {"number":2,"weight":4,"left":{"label":"b","weight":2},"right":{"join":1,"weight":2}},\
        {"number":3,"weight":8,"left":{"label":"a","weight":4},"right":{"join":2,"weight":4}}]""",
        json("aaaabbcd").get("joins").toString());
  }

  @Test
  void entropyStandsBesideTheMeanLength() throws IOException {
    JsonNode code = json("aaab");
    assertEquals(2 - 0.75 * Math.log(3) / Math.log(2), code.get("entropy").asDouble(), 1e-12);
    assertEquals(1.0, code.get("meanLength").asDouble());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "aaa"})
  void fewerThanTwoSymbolsTakeNoBits(String text) throws IOException {
    JsonNode code = json(text);
    assertEquals(0, code.get("payloadBits").asInt());
    assertEquals("0.0", code.get("entropy").toString());
    assertEquals(text.isEmpty() ? List.of() : List.of(""), code.findValuesAsText("codeword"));
    assertEquals(9, code.findValues("refusal").size());
    for (String format : List.of("text", "tree", "dot")) {
      String shown = explain(text, format, "-");
      assertTrue(shown.contains(text.isEmpty() ? "no code" : "'a' x3"), shown);
    }
  }

  @Test
  void theAlphabetIsHonoured() throws IOException {
    assertEquals(
        List.of("0001", "0110"),
        json("a", "--alphabet=bits:4").get("leaves").findValuesAsText("label"));
    assertEquals(3, json(GOPHERS, "--alphabet=words").get("count").asInt());
    assertEquals(8, json("a", "--alphabet=bits:16").get("leftoverBits").asInt());
  }

  @Test
  void deeperSubtreesAreFolded() throws IOException {
    JsonNode code = json(GOPHERS, "--depth=2");
    assertEquals(List.of("00", "01"), code.findValuesAsText("codeword"));
    assertEquals(
        """
        [{"prefix":"10","leafCount":2,"count":3,"bits":9},\
        {"prefix":"11","leafCount":4,"count":4,"bits":16}]""",
        code.get("folded").toString());
    for (String format : List.of("text", "tree", "dot")) {
      String shown = explain(GOPHERS, format, "--depth=2");
      assertTrue(shown.contains("(4 leaves) x4  11...") && shown.contains("'o' x3  01"), shown);
      assertFalse(shown.contains("'h'"), shown);
    }
  }
}
