package io.huffcodec.cli.inspection;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ExcerptsTest {
  private final Excerpts excerpts = new Excerpts(UTF_8);

  private static String bytes(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  @Test
  void utf8IsTextWhereTheOutputCanHoldIt() {
    assertEquals("'Köln 北京，😀'", excerpts.start(bytes("Köln 北京，😀")));
    assertEquals("'K\\xc3\\xb6ln'", new Excerpts(US_ASCII).start(bytes("Köln")));
  }

  @Test
  void controlsAndWhatReordersOrHidesTextAreEscaped() {
    String text = new String(new int[] {0x1B, 0x9B, 0x202E, 0x2028, 0xE0041, '\''}, 0, 6);
    assertEquals(
        "'\\x1b\\xc2\\x9b\\xe2\\x80\\xae\\xe2\\x80\\xa8\\xf3\\xa0\\x81\\x81\\''",
        excerpts.start(bytes(text)));
  }

  @Test
  void latin1OverlongFormsSurrogatesAndCutCharactersAreEscaped() {
    assertEquals(
        "'\\xf6l\\xc0\\xaf\\xed\\xa0\\x80\\xff\\xe4\\xb8'",
        excerpts.start("\366l\300\257\355\240\200\377\344\270"));
  }

  @Test
  void longTextIsCutBetweenCharacters() {
    String text = bytes("a" + "ö".repeat(24) + "z");
    assertEquals("'a" + "ö".repeat(23) + "'...", excerpts.start(text));
    assertEquals("...'" + "ö".repeat(23) + "z'", excerpts.end(text));
  }

  @Test
  void anIndexWithinACharacterMovesToItsStart() {
    assertEquals(1, Excerpts.characterStart(bytes("a北b"), 3));
    assertEquals(4, Excerpts.characterStart(bytes("a北b"), 4));
  }
}
