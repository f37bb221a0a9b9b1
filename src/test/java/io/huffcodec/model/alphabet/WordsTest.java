package io.huffcodec.model.alphabet;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffParameters;
import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.Variants;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordsTest {
  private static final HuffParameters.Builder WORDS =
      HuffParameters.builder().alphabet(Alphabet.WORDS);

  static Stream<Arguments> texts() {
    String scripts = "Grüße aus Köln, привет мир, γειά σου, שלום, 你好世界、こんにちは 🙂🙂 ".repeat(200);
    return Stream.of(
        Arguments.of("UTF-8", scripts.getBytes(UTF_8)),
        Arguments.of("UTF-16", scripts.getBytes(UTF_16)),
        Arguments.of("CRLF", Samples.ascii("one line\r\n\r\n  12345\r\rx\n".repeat(300))),
        Arguments.of(
            "invalid UTF-8", Samples.ascii("\340\200 \377\376a\360\200\200\200\200".repeat(300))),
        Arguments.of("no space", Samples.ascii("abcdefg".repeat(150_000))),
        Arguments.of("one word", Samples.ascii(" same".repeat(300))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("texts")
  void anyBytesRoundTripAndShrink(String name, byte[] text) throws IOException {
    byte[] file = Huff.compress(text, WORDS);
    assertArrayEquals(text, Huff.decompress(file));
    assertTrue(file.length < text.length * 0.7, name + " takes " + file.length);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 31})
  void aFullVocabularyStartsANewSegment(int wordLength) throws IOException {
    Random random = new Random(13);
    byte[] text = new byte[1_500_000];
    for (int i = 0; i < text.length; i++) {
      text[i] = (byte) (i % (wordLength + 1) == 0 ? ' ' : 'a' + random.nextInt(26));
    }
    assertTrue(new WordSymbols().cut(text, 0, text.length) < text.length);
    HuffParameters.Builder oneBlock = WORDS.build().toBuilder().blockSize(4 << 20);
    assertArrayEquals(text, Huff.decompress(Huff.compress(text, oneBlock)));
  }

  @Test
  void collidingWordsAreSpeltOutInsteadOfProbedFor() throws IOException {
    int length = 1000;
    int slotBits = 10;
    Random random = new Random(14);
    WordIndex index = new WordIndex();
    index.clear(length);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    int crowded = 0;
    while (text.size() < length) {
      byte[] word =
          Samples.ascii(
              random
                  .ints(9, 'a', 'z')
                  .mapToObj(Character::toString)
                  .collect(Collectors.joining("", " ", "")));
      if (WordIndex.hash(word, 0, word.length) >>> -slotBits == 0) {
        crowded += index.find(word, 0, word.length) == WordIndex.CROWDED ? 1 : 0;
        text.writeBytes(word);
      }
    }
    assertEquals(length / 10 - WordIndex.MAX_PROBES, crowded);
    HuffParameters.Builder forced = Variants.of(HeaderFormat.COMPACT, Alphabet.WORDS);
    assertArrayEquals(
        text.toByteArray(), Huff.decompress(Huff.compress(text.toByteArray(), forced)));
  }
}
