package io.huffcodec.features.efforts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.format.Alphabet;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SizeTest {
  private static int size(byte[] data, int effort) throws IOException {
    return Huff.compress(data, HuffParameters.builder().effort(effort)).length;
  }

  private static int deflated(byte[] data, int strategy) throws IOException {
    Deflater deflater = new Deflater(6, true);
    deflater.setStrategy(strategy);
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(sink, deflater)) {
      out.write(data);
    }
    deflater.end();
    return sink.size();
  }

  @Test
  void emptyInputTakes14Bytes() throws IOException {
    assertEquals(14, size(new byte[0], 1));
  }

  @ParameterizedTest
  @MethodSource("io.huffcodec.testing.Variants#alphabets")
  void shortInputsGrowBy23BytesAtMost(Alphabet alphabet) throws IOException {
    byte[] magics = Samples.ascii(SpecFile.MAGIC.repeat(15));
    for (byte[] data : List.of(Samples.noise(100, 1), Samples.prose(100, 1), magics)) {
      for (int length = 1; length <= 100; length += 3) {
        byte[] file =
            Huff.compress(Arrays.copyOf(data, length), HuffParameters.builder().alphabet(alphabet));
        assertTrue(file.length <= length + 23);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "words", "bits:16", "planes:4"})
  void noiseGrowsByUnderOneTwentiethOfAPercent(String alphabet) throws IOException {
    byte[] noise = Samples.noise(1_000_000, 2);
    assertTrue(
        Huff.compress(noise, HuffParameters.builder().alphabet(Alphabet.parse(alphabet))).length
            < 1_000_500);
  }

  @Property(tries = 30, seed = "18")
  void noEffortIsLargerThanTheDefaultNorItThanHuffmanOnlyDeflate(@ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    byte[] data = Samples.mixed(1 + random.nextInt(1 << (8 + random.nextInt(13))), seed);
    int fast = size(data, 1);
    assertTrue(size(data, 5) <= fast);
    assertTrue(size(data, 9) <= fast);
    assertTrue(fast <= deflated(data, Deflater.HUFFMAN_ONLY) * 1.02 + 32);
  }

  /** Each record is noise and then zeros, so a sample that is in step with it sees only noise. */
  @ParameterizedTest
  @ValueSource(ints = {2, 8})
  void noLengthOfRecordIsTakenForNoise(int partOfZeros) throws IOException {
    for (int width = partOfZeros; width <= 1100; width++) {
      byte[] data = Samples.noise(16 << 10, width);
      for (int i = 0; i < data.length; i++) {
        data[i] = i % width < width - width / partOfZeros ? data[i] : 0;
      }
      assertTrue(size(data, 1) <= deflated(data, Deflater.HUFFMAN_ONLY) * 1.02 + 32, "" + width);
    }
  }

  @Test
  void withoutSyncFlushALineAtATimeIsAsSmallAsAllAtOnce() throws IOException {
    byte[] log = Samples.log(100_000, 6);
    AtomicInteger flushes = new AtomicInteger();
    ByteArrayOutputStream sink =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            flushes.incrementAndGet();
          }
        };
    try (OutputStream out =
        new HuffCompressorOutputStream(sink, HuffParameters.builder().syncFlush(false).build())) {
      for (int at = 0; at < log.length; at += 100) {
        out.write(log, at, 100);
        out.flush();
      }
    }
    assertArrayEquals(Huff.compress(log), sink.toByteArray());
    assertEquals(1000, flushes.get());
  }

  @Test
  void bestBeatsDeflateOnProseAndOnFloats() throws IOException {
    for (byte[] data : List.of(Samples.prose(400_000, 3), Samples.floats(400_000, 3))) {
      assertTrue(size(data, 9) < deflated(data, Deflater.DEFAULT_STRATEGY) * 0.95);
    }
  }

  @Test
  void aShortTailThatDiffersGetsItsOwnTable() throws IOException {
    byte[] data = Samples.concat(Samples.floats(16 << 10, 5), Samples.prose(3000, 5));
    assertTrue(size(data, 1) <= deflated(data, Deflater.HUFFMAN_ONLY) * 1.02 + 32);
  }

  @Test
  void theCodeChangesWhereTheDataDoes() throws IOException {
    byte[] prose = Samples.prose(64 << 10, 4);
    byte[] floats = Samples.floats(64 << 10, 4);
    byte[] noise = Samples.noise(64 << 10, 4);
    int apart = size(prose, 1) + size(floats, 1) + size(noise, 1);
    assertTrue(size(Samples.concat(prose, noise, new byte[64 << 10], floats), 1) < apart);
  }
}
