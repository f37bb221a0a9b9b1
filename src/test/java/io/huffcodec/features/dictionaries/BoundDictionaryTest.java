package io.huffcodec.features.dictionaries;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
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
import io.huffcodec.testing.SpecFile;
import io.huffcodec.testing.SpecGroups;
import io.huffcodec.testing.Wire;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Raw content is told from other content of the same id. */
class BoundDictionaryTest {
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
    byte[] patch = Huff.compress(Samples.concat(page("bob=7"), WEDNESDAY), writing);

    assertEquals(3 * 4096, Huff.decompress(patch, from(TUESDAY)).length);
    assertThrows(HuffCorruptException.class, () -> Huff.decompress(patch, from(MONDAY)));
    assertThrows(HuffCorruptException.class, () -> Huff.decompress(patch, from(MONDAY).threads(2)));
    assertThrows(HuffCorruptException.class, () -> Huff.readThroughChannel(patch, from(MONDAY)));
    assertThrows(
        HuffCorruptException.class,
        () -> new HuffDecompressor(from(MONDAY).build()).decompress(patch));

    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    new Examiner(from(MONDAY).build()).salvage(new CountingChannel(patch), saved, loss -> {});
    assertEquals(0, saved.size());
  }

  @Test
  void theWriterGivesTheBytesOfTheSpec() throws IOException {
    SpecDictionary abc = SpecDictionary.raw("abc");
    // From the first example of FIPS 180-4.
    assertEquals(0xBF1678BA, abc.binding());
    assertArrayEquals(
        new SpecGroups().group(abc, SpecGroups.NO_REACH).bound().stored("x").end(),
        Huff.compress(Samples.ascii("x"), from(Samples.ascii("abc"))));
  }

  @Test
  void aHeadWithEveryFlagDoesNotTakeTheReservedTag() throws IOException {
    // Each group of 64 KiB starts with a stored block that holds the magic.
    byte[] data = Samples.noise(200_000, 1);
    System.arraycopy(Samples.ascii(SpecFile.MAGIC), 0, data, 65_536 + 100, SpecFile.MAGIC.length());
    HuffParameters.Builder parameters = from(MONDAY).history(4096);

    assertArrayEquals(data, Huff.decompress(Huff.compress(data, parameters), parameters));
  }

  @Test
  void aTrainedDictionaryIsNotBound() throws IOException {
    List<byte[]> samples = Collections.nCopies(10, Samples.log(300, 1));
    HuffParameters.Builder parameters =
        HuffParameters.builder().dictionary(HuffDictionary.train(samples, 1024));

    assertEquals(0x40, Huff.compress(samples.get(0), parameters)[8] & 0xF0);
  }
}
