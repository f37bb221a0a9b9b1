package io.huffcodec.features.streams;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffParameters;
import io.huffcodec.HuffTable;
import io.huffcodec.fixtures.Fixtures;
import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffTruncatedException;
import io.huffcodec.format.SampleFormat;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecFile;
import io.huffcodec.testing.Variants;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DamageTest {
  private static final byte[] DATA =
      Samples.ascii("the bees see the trees, the trees see the bees; ".repeat(3).substring(0, 110));

  @ParameterizedTest
  @MethodSource("io.huffcodec.testing.Variants#pairs")
  void everyHeaderFormatAndAlphabet(HeaderFormat format, Alphabet alphabet) throws IOException {
    assertEveryFlipAndCutIsCaught(DATA, Variants.of(format, alphabet).blockSize(96));
  }

  @Test
  void fourStreams() throws IOException {
    assertEveryFlipAndCutIsCaught(Samples.ascii("aaaabaac".repeat(400)), HuffParameters.builder());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 9})
  void matches(int effort) throws IOException {
    byte[] log = Samples.log(900, 1);
    HuffParameters.Builder parameters = HuffParameters.builder().effort(effort);
    assertTrue(Huff.kinds(Huff.compress(log, parameters)).contains("short"));
    assertEveryFlipAndCutIsCaught(log, parameters);
    // The stock codes do not suit such bytes.
    for (int at = 0; at < log.length; at++) {
      log[at] ^= (byte) 0x80;
    }
    assertTrue(Huff.kinds(Huff.compress(log, parameters)).contains("matches"));
    assertEveryFlipAndCutIsCaught(log, parameters);
  }

  @Test
  void differences() throws IOException {
    SampleFormat format = SampleFormat.parse("16be:2");
    byte[] sound = Samples.waves(1101, format, 1);
    HuffParameters.Builder parameters = HuffParameters.builder().effort(2).samples(format);
    assertTrue(Huff.kinds(Huff.compress(sound, parameters)).toString().contains("differences"));
    assertEveryFlipAndCutIsCaught(sound, parameters);
  }

  @Test
  void aTrainedTable() throws IOException {
    assertEveryFlipAndCutIsCaught(
        DATA, HuffParameters.builder().table(HuffTable.train(List.of(DATA))));
  }

  @Test
  void maskedMagics() throws IOException {
    assertEveryFlipAndCutIsCaught(
        Samples.ascii(SpecFile.MAGIC + "-" + SpecFile.MAGIC), HuffParameters.builder());
  }

  private static void assertEveryFlipAndCutIsCaught(byte[] data, HuffParameters.Builder parameters)
      throws IOException {
    byte[] file = Huff.compress(data, parameters);
    for (int length = 0; length < file.length; length++) {
      byte[] cut = Arrays.copyOf(file, length);
      assertThrows(HuffTruncatedException.class, () -> Huff.decompress(cut, parameters));
      assertThrows(HuffTruncatedException.class, () -> Huff.channel(cut, parameters));
    }
    for (int bit = 0; bit < 8 * file.length; bit++) {
      byte[] flipped = file.clone();
      flipped[bit / 8] ^= (byte) (1 << (bit % 8));
      assertNoWrongByte(data, () -> Huff.open(flipped, parameters));
      assertNoWrongByte(data, () -> Channels.newInputStream(Huff.channel(flipped, parameters)));
    }
  }

  private interface Opener {
    InputStream open() throws IOException;
  }

  private static void assertNoWrongByte(byte[] data, Opener opener) throws IOException {
    ByteArrayOutputStream handedOut = new ByteArrayOutputStream();
    try (InputStream in = opener.open()) {
      in.transferTo(handedOut);
      assertArrayEquals(data, handedOut.toByteArray());
    } catch (HuffException refused) {
      assertArrayEquals(Arrays.copyOf(data, handedOut.size()), handedOut.toByteArray());
    }
  }

  @Test
  void aBlockOutOfPlaceIsCaughtBeforeItIsHandedOut() throws IOException {
    for (Path path : Fixtures.matching("bad-block{-dropped*,-repeated,s-swapped}.huff")) {
      byte[] file = Files.readAllBytes(path);
      assertThrows(HuffCorruptException.class, () -> Huff.decompress(file));
      assertNoWrongByte(Samples.ascii("aabbcc"), () -> Huff.open(file, HuffParameters.builder()));
    }
  }
}
