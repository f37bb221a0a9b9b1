package io.huffcodec.features.streams;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.Variants;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class StreamPropertiesTest {
  private static final byte[] DATA = Samples.mixed(50_000, 2);

  @Property(tries = 100, seed = "17")
  void anyDataRoundTripsWithAnyParameters(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] data = Samples.mixed(1 + random.nextInt(60_000), seed);
    assertArrayEquals(data, Huff.decompress(Huff.compress(data, Variants.random(random))));
  }

  @Property(tries = 40, seed = "15")
  void bytesDependOnFlushPointsButNotOnWriteSizesOrThreads(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    HuffParameters.Builder parameters = Variants.random(random).blockSize(5000);
    int flushAt = random.nextBoolean() ? 10_000 : random.nextInt(DATA.length);
    ByteArrayOutputStream expected = new ByteArrayOutputStream();
    try (OutputStream out = new HuffCompressorOutputStream(expected, parameters.build())) {
      out.write(DATA, 0, flushAt);
      out.flush();
      out.write(DATA, flushAt, DATA.length - flushAt);
    }
    ByteArrayOutputStream actual = new ByteArrayOutputStream();
    parameters.threads(1 + random.nextInt(4));
    try (OutputStream out = new HuffCompressorOutputStream(actual, parameters.build())) {
      writeInPieces(out, 0, flushAt, random);
      out.flush();
      writeInPieces(out, flushAt, DATA.length, random);
    }
    assertArrayEquals(expected.toByteArray(), actual.toByteArray());
  }

  private static void writeInPieces(OutputStream out, int start, int end, Random random)
      throws IOException {
    for (int next = start, length; next < end; next += length) {
      length = Math.min(end - next, random.nextInt(12_000));
      if (random.nextBoolean()) {
        out.write(DATA, next, length);
      } else {
        for (int i = next; i < next + length; i++) {
          out.write(DATA[i]);
        }
      }
    }
  }
}
