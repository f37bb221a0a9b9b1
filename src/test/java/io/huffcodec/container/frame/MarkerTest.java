package io.huffcodec.container.frame;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.huffcodec.HuffParameters;
import io.huffcodec.format.HuffException;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecFile;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MarkerTest {
  /** Returns text made of whole magics, their beginnings and ends, and noise. */
  private static String magicLike(Random random, int pieces) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < pieces; i++) {
      text.append(
          switch (random.nextInt(4)) {
            case 0 -> SpecFile.MAGIC;
            case 1 -> SpecFile.MAGIC.substring(0, random.nextInt(7));
            case 2 -> SpecFile.MAGIC.substring(1 + random.nextInt(6));
            default ->
                new String(Samples.noise(random.nextInt(200), random.nextLong()), ISO_8859_1);
          });
    }
    return text.toString();
  }

  @Property(tries = 500, seed = "20")
  void findAgreesWithAPlainSearch(@ForAll long seed) {
    Random random = new Random(seed);
    String text = magicLike(random, 8);
    int end = text.length() - random.nextInt(Math.min(text.length(), 8) + 1);
    for (int start = 0; start <= end; start++) {
      assertEquals(
          text.substring(0, end).indexOf(SpecFile.MAGIC, start),
          Marker.find(Samples.ascii(text), start, end));
    }
  }

  @Property(tries = 200, seed = "21")
  void maskingRemovesEveryMagicAndIsUndone(@ForAll long seed) throws HuffException {
    String text = magicLike(new Random(seed), 20);
    byte[] body = Samples.ascii(text);
    int first = Marker.mask(body, body.length);
    assertEquals(text.indexOf(SpecFile.MAGIC), first);
    assertFalse(new String(body, ISO_8859_1).contains(SpecFile.MAGIC));
    Marker.unmask(body, 0, body.length, first, 0);
    assertArrayEquals(Samples.ascii(text), body);
  }

  @Test
  void aLinkMayNeedAllFourBytes() throws IOException {
    byte[] magic = Samples.ascii(SpecFile.MAGIC);
    byte[] data = Samples.concat(magic, Samples.noise(3_000_000, 1), magic);
    byte[] file = Huff.compress(data, HuffParameters.builder().blockSize(4 << 20));
    assertArrayEquals(SpecFile.start().stored(data).end().toBytes(), file);
    assertArrayEquals(data, Huff.decompress(file));
  }

  @Test
  void theWriterPutsASyncRecordAfterEach256Kib() throws IOException {
    int blockSize = 100_000;
    byte[] data = Samples.noise(8 * blockSize, 2);
    SpecFile expected = SpecFile.start();
    for (int block = 0; block < 8; block++) {
      byte[] bytes = Arrays.copyOfRange(data, block * blockSize, (block + 1) * blockSize);
      if (block == 3 || block == 6) {
        expected.sync();
      }
      expected.block(SpecFile.STORED | (block < 7 ? SpecFile.MORE : 0), bytes, bytes);
    }
    assertArrayEquals(
        expected.end().toBytes(),
        Huff.compress(data, HuffParameters.builder().blockSize(blockSize)));
  }
}
