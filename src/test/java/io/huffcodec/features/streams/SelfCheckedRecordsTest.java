package io.huffcodec.features.streams;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.huffcodec.HuffCompressor;
import io.huffcodec.HuffDecompressor;
import io.huffcodec.HuffDictionary;
import io.huffcodec.HuffParameters;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.testing.Blocks;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SelfChecked;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Records that end in their own CRC do not blind the checks. */
class SelfCheckedRecordsTest {
  private static final int PAGE = 64;

  private static byte[] page(SelfChecked kind, int number) {
    String text = "account=" + number * 7919 + " balance=" + number * number;
    return kind.record(Arrays.copyOf(Samples.ascii(text), PAGE - 4));
  }

  private static byte[] noise(SelfChecked kind, int pages, int seed) {
    return Samples.concat(
        IntStream.range(0, pages)
            .mapToObj(i -> kind.record(Samples.noise(PAGE - 4, 1000 * seed + i)))
            .toArray(byte[][]::new));
  }

  @Test
  void theChecksumOfTheSpecsExampleIsThatOfThePublishedCheckValues() throws IOException {
    byte[] file = Huff.compress(Samples.ascii("123456789"));
    assertEquals(0xE3069283 ^ 0xCBF43926, Bytes.getInt(file, 10));
  }

  @ParameterizedTest
  @EnumSource
  void noFlippedBitGivesOtherBytes(SelfChecked kind) {
    byte[] data =
        Samples.concat(
            new Random(1).ints(96, 0, 32).mapToObj(i -> page(kind, i)).toArray(byte[][]::new));
    HuffDictionary base = HuffDictionary.of(Arrays.copyOf(data, 48 * PAGE));
    for (HuffParameters.Builder setting :
        List.of(
            HuffParameters.builder().effort(4),
            HuffParameters.builder().archive(true).blockSize(1024),
            HuffParameters.builder().dictionary(base))) {
      byte[] file = new HuffCompressor(setting.build()).compress(data);
      HuffDecompressor reader = new HuffDecompressor(setting.build());
      for (int bit = 0; bit < 8 * file.length; bit++) {
        file[bit / 8] ^= (byte) (1 << (bit % 8));
        try {
          // A match may come to copy the same bytes from another place.
          assertArrayEquals(data, reader.decompress(file), "bit " + bit);
        } catch (IOException refused) {
          assertInstanceOf(HuffException.class, refused);
        }
        file[bit / 8] ^= (byte) (1 << (bit % 8));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void anyTwoRecordsThatAreSwappedAreRefused(SelfChecked kind) throws IOException {
    byte[] file = Huff.compress(noise(kind, 16, 1));
    int body = Blocks.of(file).get(0).body();
    for (int one = body; one < body + 16 * PAGE; one += PAGE) {
      for (int other = body; other < one; other += PAGE) {
        byte[] swapped = file.clone();
        System.arraycopy(file, one, swapped, other, PAGE);
        System.arraycopy(file, other, swapped, one, PAGE);
        assertThrows(HuffCorruptException.class, () -> Huff.decompress(swapped));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void theFrontOfOneFileWithTheBackOfAnotherIsRefused(SelfChecked kind) throws IOException {
    HuffParameters.Builder parameters = HuffParameters.builder().blockSize(4 * PAGE).index(true);
    byte[] one = Huff.compress(noise(kind, 12, 1), parameters);
    byte[] other = Huff.compress(noise(kind, 12, 2), parameters);
    for (int cut = 0; cut < one.length; cut++) {
      byte[] mix = other.clone();
      System.arraycopy(one, 0, mix, 0, cut);
      if (!Arrays.equals(mix, one) && !Arrays.equals(mix, other)) {
        assertThrows(HuffCorruptException.class, () -> Huff.decompress(mix));
        // The channel can do without an index that is damaged.
        if (cut < Blocks.of(one).get(2).end()) {
          assertThrows(HuffException.class, () -> Huff.readThroughChannel(mix, parameters));
        }
      }
    }
  }
}
