package io.huffcodec.features.dictionaries;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffParameters;
import io.huffcodec.HuffTable;
import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffUnsupportedException;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.Wire;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HuffTableTest {
  private static final byte[] TEXT = Samples.prose(100_000, 14);
  private static final HuffTable TABLE = HuffTable.train(List.of(Arrays.copyOf(TEXT, 50_000)));

  private static HuffParameters.Builder with(HuffTable table) {
    return HuffParameters.builder().table(table);
  }

  private static byte[] saved(HuffTable table) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    table.write(file);
    return file.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 200, 500, 40_000})
  void messagesRoundTripThroughASavedTable(int length) throws IOException {
    byte[] message = Arrays.copyOfRange(TEXT, 60_000, 60_000 + length);
    message[length / 2] = (byte) 0xFE;
    byte[] file = Huff.compress(message, with(TABLE));
    assertArrayEquals(
        message,
        Huff.decompress(file, with(HuffTable.read(new ByteArrayInputStream(saved(TABLE))))));
    assertTrue(file.length < (length <= 200 ? Huff.compress(message).length : length));
  }

  @Test
  void bytesThatTheSamplesLackedRoundTrip() throws IOException {
    HuffTable oneByte = HuffTable.train(List.of(new byte[1]));
    for (byte[] data : List.of(Samples.noise(3000, 1), new byte[3000], Samples.mixed(600_000, 1))) {
      assertArrayEquals(data, Huff.decompress(Huff.compress(data, with(oneByte)), with(oneByte)));
      assertArrayEquals(
          data, Huff.decompress(Huff.compress(data, with(TABLE).effort(9)), with(TABLE)));
    }
  }

  @Test
  void aMissingOrWrongTableIsNamed() throws IOException {
    byte[] file = Huff.compress(Arrays.copyOf(TEXT, 300), with(TABLE));
    HuffTable other = HuffTable.train(List.of(Samples.floats(1000, 1)));
    String missing =
        assertThrows(HuffUnsupportedException.class, () -> Huff.decompress(file)).getMessage();
    String wrong =
        assertThrows(HuffUnsupportedException.class, () -> Huff.decompress(file, with(other)))
            .getMessage();
    assertTrue(missing.contains(TABLE.id()), missing);
    assertTrue(wrong.contains(TABLE.id()) && wrong.contains(other.id()), wrong);
  }

  @Test
  void theIdIsTheFilesChecksum() throws IOException {
    byte[] file = saved(TABLE);
    assertEquals("%08x".formatted(Wire.crc(Arrays.copyOf(file, file.length - 4))), TABLE.id());
    assertEquals(TABLE.id(), HuffTable.train(new ByteArrayInputStream(TEXT, 0, 50_000)).id());
  }

  @Test
  void everyFlipAndCutOfATableFileIsRefused() throws IOException {
    byte[] file = saved(TABLE);
    for (int bit = 0; bit < 8 * file.length; bit++) {
      byte[] flipped = file.clone();
      flipped[bit / 8] ^= (byte) (1 << (bit % 8));
      InputStream cut = new ByteArrayInputStream(file, 0, bit / 8);
      assertThrows(HuffException.class, () -> HuffTable.read(new ByteArrayInputStream(flipped)));
      assertThrows(HuffException.class, () -> HuffTable.read(cut));
    }
  }

  @Test
  void oneTableServesManyThreads() throws IOException {
    HuffParameters.Builder parameters = with(TABLE).threads(4);
    for (int blockSize : new int[] {300, 3000}) {
      assertArrayEquals(
          TEXT, Huff.decompress(Huff.compress(TEXT, parameters.blockSize(blockSize)), parameters));
    }
  }

  @Test
  void whatCannotWorkIsRefusedAtOnce() {
    assertThrows(IllegalArgumentException.class, () -> HuffTable.train(List.of(new byte[0])));
    assertThrows(IllegalArgumentException.class, with(TABLE).alphabet(Alphabet.WORDS)::build);
    assertThrows(
        IllegalArgumentException.class, with(TABLE).headerFormat(HeaderFormat.BASE2)::build);
  }
}
