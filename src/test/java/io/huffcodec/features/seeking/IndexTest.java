package io.huffcodec.features.seeking;

import static io.huffcodec.testing.Samples.concat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffCompressor;
import io.huffcodec.HuffCompressorInputStream;
import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffDecompressor;
import io.huffcodec.HuffParameters;
import io.huffcodec.HuffSeekableByteChannel;
import io.huffcodec.cli.examine.Examiner;
import io.huffcodec.container.access.SplitDecoder;
import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.support.report.Totals;
import io.huffcodec.testing.CountingChannel;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecIndex;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Writes and reads indexes that are true. */
class IndexTest {
  private static final byte[] NOISE = Samples.noise(2_000_000, 25);
  private static final Examiner EXAMINER =
      new Examiner(HuffParameters.builder().skipPadding(true).build());

  private static HuffParameters.Builder indexed() {
    return HuffParameters.builder().index(true).blockSize(10_000);
  }

  static byte[] read(SeekableByteChannel channel, long position, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(length);
    channel.position(position).read(buffer);
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  private static boolean hasIndex(byte[] file) {
    int tag = file.length - 6;
    while (file[tag] < 0) {
      tag--;
    }
    return file[tag] == 4;
  }

  @Test
  void theWriterGivesTheBytesOfTheSpec() throws IOException {
    byte[] block = Samples.noise(300_000, 1);
    HuffParameters.Builder parameters = indexed().blockSize(block.length);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (var out = new HuffCompressorOutputStream(file, parameters.build())) {
      for (int i = 0; i < 3; i++) {
        out.write(block);
        out.flush();
      }
    }
    assertArrayEquals(new SpecIndex(block, block, block).toBytes(), file.toByteArray());
    assertArrayEquals(new SpecIndex().toBytes(), Huff.compress(new byte[0], parameters));
  }

  @ParameterizedTest
  @CsvSource({
    "false,,100,false",
    "true,,7,false",
    "true,,8,true",
    "true,false,8,false",
    "false,true,1,true"
  })
  void archiveModeAloneWritesOneUnasked(
      boolean archive, Boolean index, int blocks, boolean expected) throws IOException {
    HuffParameters.Builder parameters = HuffParameters.builder().archive(archive).blockSize(100);
    if (index != null) {
      parameters.index(index);
    }
    byte[] file = Huff.compress(Samples.prose(100 * blocks, 1), parameters.build().toBuilder());
    assertEquals(expected, hasIndex(file));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 300_000, 2_000_000})
  void oneCallGivesTheStreamsBytesWithinItsBound(int length) throws IOException {
    byte[] data = Arrays.copyOf(NOISE, length);
    HuffParameters.Builder parameters = indexed().blockSize(1 << 18);
    HuffCompressor compressor = new HuffCompressor(parameters.build());
    compressor.compress(NOISE);
    byte[] file = compressor.compress(data);
    assertArrayEquals(Huff.compress(data, parameters.threads(2)), file);
    assertTrue(file.length <= compressor.maxCompressedLength(length));
    assertArrayEquals(data, new HuffDecompressor().decompress(file));
  }

  @Test
  void openingTakesThreeReadsAndASeekTwo() throws IOException {
    CountingChannel source = new CountingChannel(Huff.compress(NOISE, indexed()));
    SeekableByteChannel channel = new HuffSeekableByteChannel(source);
    assertEquals(NOISE.length, channel.size());
    assertEquals(3, source.takeReads());
    for (int at : new Random(1).ints(100, 0, NOISE.length).toArray()) {
      assertEquals(NOISE[at], read(channel, at, 1)[0]);
      assertTrue(source.takeReads() <= 2, "at " + at);
    }
  }

  @Test
  void listingUsesTheIndexesAndAgreesWithTheHeads() throws IOException {
    byte[] member = Huff.compress(NOISE, indexed());
    byte[] file = concat(Huff.compress(new byte[5]), member, member);
    Totals expected = new Totals(file.length, 5 + 2L * NOISE.length, 3, 401, 0);
    CountingChannel source = new CountingChannel(file);
    assertEquals(expected, EXAMINER.list(source));
    assertTrue(source.takeReads() <= 3 * 3);
    assertEquals(expected, EXAMINER.list(new ByteArrayInputStream(file)));
  }

  @Property(tries = 20, seed = "25")
  void anyRangeOfMembersWithAndWithoutAnIndex(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (int member = 0; member < 5; member++) {
      int length = new int[] {0, 30, 20_000, 700_000}[random.nextInt(4)];
      int start = random.nextInt(NOISE.length - length);
      byte[] part = Arrays.copyOfRange(NOISE, start, start + length);
      HuffParameters.Builder parameters =
          indexed().index(random.nextInt(4) > 0).blockSize(500 << random.nextInt(10));
      if (random.nextBoolean()) {
        parameters.effort(2).history(4096 << random.nextInt(4));
      }
      data.writeBytes(part);
      file.writeBytes(Huff.compress(part, parameters));
    }
    byte[] all = data.toByteArray();
    SeekableByteChannel channel = Huff.channel(file.toByteArray(), indexed());
    assertEquals(all.length, channel.size());
    for (int i = 0; i < 60; i++) {
      int start = random.nextInt(all.length + 1);
      int end = Math.min(start + random.nextInt(1 << random.nextInt(18)), all.length);
      assertArrayEquals(Arrays.copyOfRange(all, start, end), read(channel, start, end - start));
    }
    assertArrayEquals(all, read(channel, 0, all.length));
  }

  @Test
  void aPaddedFileIsHoppedOver() throws IOException {
    byte[] member = Huff.compress(NOISE, indexed());
    byte[] file = Arrays.copyOf(member, (member.length / 10_240 + 1) * 10_240);
    assertArrayEquals(NOISE, Huff.readThroughChannel(file, indexed().skipPadding(true)));
    assertEquals(
        new Totals(member.length, NOISE.length, 1, 200, file.length - member.length),
        EXAMINER.list(new CountingChannel(file)));
  }

  @Test
  void splitsPassOverIt() throws IOException {
    byte[] member = Huff.compress(NOISE, indexed());
    byte[] file = concat(member, member);
    // The third split starts inside the first index.
    int[] bounds = {0, 700_000, member.length - 25, member.length + 300_000, file.length};
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byte[] buffer = new byte[10_000];
    for (int i = 1; i < bounds.length; i++) {
      InputStream source = new ByteArrayInputStream(file, bounds[i - 1], file.length);
      var split = new SplitDecoder(source, bounds[i - 1], bounds[i], DecoderSettings.DEFAULT);
      for (int n; (n = split.read(buffer, 0, 10_000)) >= 0 && split.position() <= bounds[i]; ) {
        out.write(buffer, 0, n);
      }
    }
    assertArrayEquals(concat(NOISE, NOISE), out.toByteArray());
  }

  @Test
  void aStreamGoesOnAfterATimeOutAtEveryByteAndStopsAtTheMembersEnd() throws IOException {
    byte[] block = Samples.noise(200, 1);
    InputStream bytes =
        new ByteArrayInputStream(concat(new SpecIndex(block, block, block).toBytes(), new byte[7]));
    InputStream halting =
        new InputStream() {
          private boolean isLate;

          @Override
          public int read() {
            throw new AssertionError();
          }

          @Override
          public int read(byte[] target, int start, int length) throws IOException {
            isLate = !isLate;
            if (isLate) {
              throw new InterruptedIOException();
            }
            return bytes.read(target, start, 1);
          }
        };
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    InputStream in = new HuffCompressorInputStream(halting, false);
    for (int next = 0; next >= 0; ) {
      try {
        next = in.read();
        out.write(new byte[] {(byte) next}, 0, next < 0 ? 0 : 1);
      } catch (InterruptedIOException timeOut) {
        assertFalse(bytes.available() <= 7);
      }
    }
    assertArrayEquals(concat(block, block, block), out.toByteArray());
    assertEquals(7, bytes.available());
  }

  @Test
  void tinyMembersShareTheirMemory() throws IOException {
    byte[] member = Huff.compress(new byte[] {7}, indexed());
    byte[] file = concat(Collections.nCopies(20_000, member).toArray(byte[][]::new));
    SeekableByteChannel channel = Huff.channel(file, indexed().memoryLimitKiB(16));
    assertEquals(20_000, channel.size());
    assertArrayEquals(new byte[] {7, 7}, read(channel, 19_998, 5));
  }

  @Test
  void itCountsTowardBothLimits() throws IOException {
    byte[][] blocks = Collections.nCopies(600, new byte[4096]).toArray(byte[][]::new);
    byte[] file = new SpecIndex(blocks).toBytes();
    assertThrows(HuffLimitException.class, () -> Huff.channel(file, indexed().memoryLimitKiB(16)));
    assertEquals(1, read(Huff.channel(file, indexed().memoryLimitKiB(40)), 2_000_000, 1).length);
    assertThrows(
        HuffLimitException.class, () -> Huff.channel(file, indexed().outputLimit(600 * 4096 - 1)));
  }
}
