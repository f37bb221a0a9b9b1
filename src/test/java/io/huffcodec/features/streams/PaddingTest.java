package io.huffcodec.features.streams;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.huffcodec.HuffCompressorInputStream;
import io.huffcodec.HuffDecompressor;
import io.huffcodec.HuffParameters;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.NotHuffException;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Outcome;
import io.huffcodec.testing.Samples;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaddingTest {
  private static final byte[] DATA = Samples.log(5000, 71);

  private static HuffParameters.Builder defaults() {
    return HuffParameters.builder();
  }

  @ParameterizedTest
  @ValueSource(ints = {10_240, 1 << 20})
  void zerosUpToAMultipleOf512AreSkippedUnlessRefused(int length) throws IOException {
    byte[] file = Huff.compress(DATA);
    byte[] padded = Arrays.copyOf(file, length);
    assertThrows(
        HuffCorruptException.class, () -> Huff.decompress(padded, defaults().skipPadding(false)));
    assertArrayEquals(DATA, new HuffDecompressor().decompress(padded));
    assertEquals(Outcome.whole(DATA), Outcome.ofPushing(padded, defaults(), () -> 1000));
    assertArrayEquals(DATA, Huff.decompress(padded, defaults().threads(3)));
    assertArrayEquals(DATA, Huff.readThroughChannel(padded, defaults()));
    try (HuffCompressorInputStream in = Huff.open(padded, defaults())) {
      assertArrayEquals(DATA, in.readAllBytes());
      assertEquals(-1, in.read());
      assertEquals(file.length, in.getCompressedCount());
    }
  }

  @Test
  void anythingElseIsStillGarbage() throws IOException {
    byte[] file = Huff.compress(DATA);
    byte[] dirty = Arrays.copyOf(file, 10_240);
    dirty[10_000] = 1;
    byte[] between = Arrays.copyOf(Samples.concat(Arrays.copyOf(file, 10_240), file), 20_480);
    for (byte[] bad :
        List.of(
            dirty, between, Arrays.copyOf(file, 10_239), Arrays.copyOf(file, (1 << 20) + 10_240))) {
      HuffException refusal =
          assertThrows(HuffCorruptException.class, () -> Huff.decompress(bad, defaults()));
      assertEquals(file.length, refusal.getOffset());
    }
    assertThrows(NotHuffException.class, () -> Huff.decompress(new byte[512], defaults()));
  }
}
