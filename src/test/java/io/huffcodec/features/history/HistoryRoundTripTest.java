package io.huffcodec.features.history;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffCompressor;
import io.huffcodec.HuffCompressorInputStream;
import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffDecompressor;
import io.huffcodec.HuffDictionary;
import io.huffcodec.HuffParameters;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.testing.Blocks;
import io.huffcodec.testing.Blocks.Block;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecFile;
import io.huffcodec.testing.TabularText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Linked blocks give back their bytes, whichever way they are written and read. */
class HistoryRoundTripTest {
  /** Pieces of it make data that repeats at every distance, and dictionaries for that data. */
  private static final byte[] POOL =
      Samples.concat(
          Samples.log(60_000, 1),
          Samples.mixed(80_000, 2),
          Samples.repeats(40_000, 3),
          Samples.records(20_000, 4, 4),
          Samples.ascii(SpecFile.MAGIC.repeat(100)),
          Samples.ascii(TabularText.csv(700, 5)));

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 24));
  }

  /** Returns from 1 to 2^bits, with every order of magnitude as likely as any other. */
  private static int upTo(int bits, Random random) {
    return 1 + random.nextInt(1 << random.nextInt(bits + 1));
  }

  private static byte[] pieces(int length, Random random) {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    while (data.size() < length) {
      int from = random.nextInt(POOL.length);
      data.write(POOL, from, Math.min(upTo(16, random), POOL.length - from));
    }
    return Arrays.copyOf(data.toByteArray(), length);
  }

  private static HuffParameters.Builder settings(Random random) {
    HuffParameters.Builder parameters = HuffParameters.builder().effort(1 + random.nextInt(9));
    int kind = random.nextInt(4);
    if (kind > 0) {
      parameters.history(4095 + upTo(19, random));
    }
    if (kind < 2) {
      parameters.dictionary(HuffDictionary.of(pieces(upTo(19, random), random)));
    }
    if (random.nextBoolean()) {
      parameters.blockSize(200 + upTo(17, random));
    }
    if (random.nextInt(10) == 0) {
      parameters.headerFormat(HeaderFormat.CHILD_ARRAY);
    }
    return parameters.archive(random.nextInt(4) == 0);
  }

  private static void assertEveryReaderGives(
      byte[] data, byte[] file, HuffParameters.Builder parameters) throws IOException {
    assertArrayEquals(data, Huff.decompress(file, parameters.threads(1)));
    assertArrayEquals(data, Huff.decompress(file, parameters.threads(3)));
    assertArrayEquals(data, Huff.readThroughChannel(file, parameters));
    HuffDecompressor decompressor = new HuffDecompressor(parameters.build());
    assertArrayEquals(data, decompressor.decompress(file));
    ByteBuffer target = ByteBuffer.allocateDirect(data.length);
    decompressor.decompress(direct(file), target);
    assertEquals(ByteBuffer.wrap(data), target.flip());
  }

  private static ByteBuffer direct(byte[] bytes) {
    return ByteBuffer.allocateDirect(bytes.length).put(bytes).flip();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void flushesAtAnyPointsGiveTheSameBytesOnAnyThreads(int seed) throws IOException {
    Random random = new Random(31L * seed * seed + seed);
    HuffParameters.Builder parameters = settings(random);
    int bits = 4 + random.nextInt(15);
    byte[] data = pieces(random.nextInt(Math.min(100 << bits, 200_000)), random);
    byte[] file = Blocks.flushed(data, lengths(bits, seed), parameters);

    parameters.threads(2 + random.nextInt(3));
    assertArrayEquals(file, Blocks.flushed(data, lengths(bits, seed), parameters));
    assertEveryReaderGives(data, file, parameters);
  }

  private static IntSupplier lengths(int bits, int seed) {
    Random random = new Random(seed);
    return () -> upTo(bits, random);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aReusedCompressorGivesTheBytesOfAStream(int seed) throws IOException {
    Random random = new Random(-37L * seed * seed - seed);
    HuffParameters.Builder parameters = settings(random);
    HuffCompressor reused = new HuffCompressor(parameters.build());
    for (int call = 0; call < 3; call++) {
      byte[] data = pieces(upTo(18, random), random);
      byte[] file = Huff.compress(data, parameters.threads(1 + call));
      ByteBuffer target = ByteBuffer.allocateDirect(reused.maxCompressedLength(data.length));
      reused.compress(direct(data), target);

      assertEquals(ByteBuffer.wrap(file), target.flip());
      assertArrayEquals(file, reused.compress(data));
      assertEveryReaderGives(data, file, parameters);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2047, 2048, 2049, 4096, 65_536, 65_537})
  void dataThatEndsWithABlockOrAGroupGivesTheSameBytesInOneCall(int length) throws IOException {
    HuffParameters.Builder parameters = HuffParameters.builder().history(4096);
    byte[] data = Samples.noise(length, 1);
    HuffCompressor compressor = new HuffCompressor(parameters.build());
    byte[] file = compressor.compress(data);

    assertTrue(file.length <= compressor.maxCompressedLength(length));
    assertArrayEquals(file, Huff.compress(data, parameters.threads(2)));
    assertEveryReaderGives(data, file, parameters);
  }

  /** One thread does both, so a reader that waits for more than was flushed never returns. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  @Timeout(60)
  void flushedBytesCanBeReadAtOnce(int threads) throws IOException {
    HuffParameters parameters = HuffParameters.builder().history(8192).threads(threads).build();
    Random random = new Random(threads);
    PipedInputStream pipe = new PipedInputStream(1 << 20);
    try (InputStream in = new HuffCompressorInputStream(pipe, false, parameters);
        OutputStream out =
            new HuffCompressorOutputStream(new PipedOutputStream(pipe), parameters)) {
      for (int flush = 0; flush < 200; flush++) {
        byte[] piece = pieces(upTo(15, random), random);
        out.write(piece);
        out.flush();
        assertArrayEquals(piece, in.readNBytes(piece.length));
      }
    }
  }

  /** All blocks hold the same bytes, so that only their places tell them apart. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aLinkedBlockOutOfPlaceIsRefusedBeforeItIsHandedOut(int threads) throws IOException {
    byte[] data = Samples.ascii("the same line of a log, again and again\n".repeat(1000));
    HuffParameters.Builder parameters = HuffParameters.builder().history(65_536).threads(threads);
    byte[] file = Blocks.flushed(data, () -> 1000, parameters);
    List<Block> blocks = Blocks.of(file);
    assertEquals(2, blocks.stream().skip(1).map(Block::statesOffset).distinct().count());
    for (int i = 1; i < blocks.size() - 1; i++) {
      Block block = blocks.get(i);
      byte[] before = Arrays.copyOf(file, block.start());
      byte[] moved = Arrays.copyOfRange(file, block.start(), block.end());
      byte[] next = Arrays.copyOfRange(file, block.end(), blocks.get(i + 1).end());
      byte[] after = Arrays.copyOfRange(file, blocks.get(i + 1).end(), file.length);

      assertRefusedAfter(block.offset(), Samples.concat(before, next, after), parameters);
      assertRefusedAfter(block.offset(), Samples.concat(before, next, moved, after), parameters);
      assertRefusedAfter(
          block.offset() + block.size(),
          Samples.concat(before, moved, moved, next, after),
          parameters);
    }
  }

  private static void assertRefusedAfter(int length, byte[] file, HuffParameters.Builder parameters)
      throws IOException {
    try (InputStream in = Huff.open(file, parameters)) {
      assertEquals(length, in.readNBytes(length).length);
      assertThrows(HuffCorruptException.class, in::read);
    }
  }

  @Test
  void randomBytesTwiceTakeAboutOnce() throws IOException {
    byte[] once = Samples.noise(12_000_000, 1);
    byte[] data = Samples.concat(once, once);
    HuffParameters.Builder parameters = HuffParameters.builder().history(1 << 27);
    byte[] file = Huff.compress(data, parameters);

    assertTrue(file.length < once.length * 1.001, file.length + " bytes");
    assertArrayEquals(data, Huff.decompress(file, parameters.memoryLimitKiB(200 << 10)));
  }
}
