package io.huffcodec.features.dictionaries;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.huffcodec.HuffDecompressor;
import io.huffcodec.HuffDictionary;
import io.huffcodec.HuffParameters;
import io.huffcodec.cli.examine.Examiner;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.testing.CountingChannel;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecDictionary;
import io.huffcodec.testing.SpecGroups;
import io.huffcodec.testing.Wire;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Raw content is told from other content of the same id. */
class WrongBaseTest {
  private static final byte[] MONDAY = Samples.concat(page("alice=100"), page("bob=5"));
  private static final byte[] TUESDAY = Samples.concat(page("alice=900"), page("bob=5"));
  private static final byte[] WEDNESDAY = Samples.concat(page("alice=900"), page("bob=7"));

  /** It ends in its own CRC-32C, so all pages add the same to one that encloses them. */
  private static byte[] page(String text) {
    byte[] body =
        Samples.concat(
            Arrays.copyOf(Samples.ascii(text), 64), Samples.noise(4028, text.hashCode()));
    return Samples.concat(body, new Wire().u32(Wire.crc(body)).toBytes());
  }

  private static HuffParameters.Builder from(byte[] base) {
    return HuffParameters.builder().dictionary(HuffDictionary.of(base));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 8192, 1 << 20})
  void everyReaderRefusesAPatchOnTheWrongBase(int history) throws IOException {
    assertEquals(HuffDictionary.of(MONDAY).id(), HuffDictionary.of(TUESDAY).id());
    HuffParameters.Builder writing = history == 0 ? from(TUESDAY) : from(TUESDAY).history(history);
    byte[] patch = Huff.compress(Samples.concat(WEDNESDAY, page("bob=7")), writing);

    assertEquals(3 * 4096, Huff.decompress(patch, from(TUESDAY)).length);
    assertThrows(HuffCorruptException.class, () -> Huff.decompress(patch, from(MONDAY)));
    assertThrows(HuffCorruptException.class, () -> Huff.decompress(patch, from(MONDAY).threads(2)));
    assertThrows(HuffCorruptException.class, () -> Huff.readThroughChannel(patch, from(MONDAY)));
    assertThrows(
        HuffCorruptException.class,
        () -> new HuffDecompressor(from(MONDAY).build()).decompress(patch));

    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    new Examiner(from(MONDAY).build()).salvage(new CountingChannel(patch), saved, loss -> {});
    assertFalse(saved.toString(ISO_8859_1).contains("alice=100"));
  }

  @Test
  void theWriterGivesTheBytesOfTheSpec() throws IOException {
    SpecDictionary abc = SpecDictionary.raw("abc");

    assertArrayEquals(
        new SpecGroups().group(abc, SpecGroups.NO_REACH).stored("x").end(),
        Huff.compress(Samples.ascii("x"), from(Samples.ascii("abc"))));
  }
}
