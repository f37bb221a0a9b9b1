package io.huffcodec.features.history;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.testing.Blocks;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.TabularText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With no history set, a flushed block still copies from those before it. */
class FlushedEffortsTest {
  private static final byte[] LOG = Samples.ascii(TabularText.log(20_000, 1));

  private static byte[] byLine(OutputStream out, ByteArrayOutputStream sink) throws IOException {
    try (out) {
      for (int from = 0, to; from < LOG.length; from = to) {
        to = Bytes.indexOf(LOG, from, LOG.length - Bytes.SLACK, '\n') + 1;
        to = to > LOG.length - Bytes.SLACK ? LOG.length : to;
        out.write(LOG, from, to - from);
        out.flush();
      }
    }
    return sink.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({"2,2560", "3,2560", "6,2816", "9,18432"})
  void linesStayNearGzipWithinTheReadersUsualMemory(int effort, int limitKib) throws IOException {
    ByteArrayOutputStream gzip = new ByteArrayOutputStream();
    ByteArrayOutputStream huff = new ByteArrayOutputStream();
    HuffParameters parameters = HuffParameters.builder().effort(effort).build();
    byte[] file = byLine(new HuffCompressorOutputStream(huff, parameters), huff);
    int peer = byLine(new GZIPOutputStream(gzip, true), gzip).length;
    assertTrue(file.length < 1.35 * peer, file.length + " against " + peer);
    assertArrayEquals(
        LOG, Huff.decompress(file, HuffParameters.builder().memoryLimitKiB(limitKib)));
  }

  @Property(tries = 12, seed = "42")
  void anyFlushesGiveTheSameBytesOnAnyThreadsAndKeepToAWritersLimit(@ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    byte[] data = Samples.mixed(400_000, seed);
    HuffParameters.Builder parameters =
        HuffParameters.builder()
            .effort(2 + random.nextInt(5))
            .rsyncable(random.nextBoolean())
            .memoryLimitKiB(150 << random.nextInt(5));
    byte[][] files = new byte[2][];
    for (int threads = 1; threads <= 2; threads++) {
      Random lengths = new Random(seed);
      files[threads - 1] =
          Blocks.flushed(
              data,
              () -> 1 + lengths.nextInt(2 << lengths.nextInt(18)),
              parameters.threads(threads));
    }
    assertArrayEquals(files[0], files[1]);
    assertArrayEquals(data, Huff.decompress(files[0], parameters));
    assertArrayEquals(data, Huff.readThroughChannel(files[0], HuffParameters.builder()));
  }
}
