package io.huffcodec.features.history;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffCompressorStreamFactory;
import io.huffcodec.HuffDecompressor;
import io.huffcodec.HuffParameters;
import io.huffcodec.container.frame.ReaderMemory;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.testing.Allocations;
import io.huffcodec.testing.Blocks;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Reachable;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecFile;
import io.huffcodec.testing.SpecGroups;
import io.huffcodec.testing.TabularText;
import io.huffcodec.testing.Wire;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Random;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What history costs, and how a reader's limit holds it. */
class HistoryMemoryTest {
  private static final int MIB = 1 << 20;
  private static final int ARCHIVE_REACH = 16 * MIB;

  /** Tables, words, noise and numbers, each of which needs memory of its own. */
  private static final byte[] KINDS =
      Samples.concat(
          Samples.ascii(TabularText.csv(1500, 1)),
          Samples.prose(120_000, 2),
          Samples.noise(70_000, 3),
          Samples.floats(40_000, 4),
          Samples.ascii(TabularText.jsonLines(500, 5)));

  enum Way {
    STREAM,
    TWO_THREADS,
    CHANNEL,
    NEW_ARRAY;

    byte[] read(byte[] file, int limitKib) throws IOException {
      HuffParameters.Builder parameters = HuffParameters.builder().memoryLimitKiB(limitKib);
      return switch (this) {
        case STREAM -> Huff.decompress(file, parameters);
        case TWO_THREADS -> Huff.decompress(file, parameters.threads(2));
        case CHANNEL -> Huff.readThroughChannel(file, parameters);
        case NEW_ARRAY -> new HuffDecompressor(parameters.build()).decompress(file);
      };
    }
  }

  /** Returns a group of so many blocks of 4 MiB of zeros. */
  static byte[] zeros(int reach, int blocks) {
    byte[] block = new byte[4 * MIB];
    byte[] run = Wire.of(2).varint(block.length).u8(0).toBytes();
    SpecFile file = SpecFile.start().block(0x30, new Wire().varint(reach), block, run);
    for (int i = 1; i < blocks; i++) {
      file.block(SpecFile.LINKED, new Wire(), block, run);
    }
    return file.end().toBytes();
  }

  /** Returns the limit that a refusal names, in its cause and as a setting. */
  private static int namedKib(Way way, byte[] file, int limitKib) {
    HuffLimitException refusal =
        assertThrows(HuffLimitException.class, () -> way.read(file, limitKib));
    long kib = ((MemoryLimitException) refusal.getCause()).getMemoryNeededInKb();
    assertTrue(refusal.getMessage().contains("memoryLimitKiB(" + kib + ")"), refusal.getMessage());
    return (int) kib;
  }

  @ParameterizedTest
  @EnumSource
  void aLongWindowIsRefusedByDefaultBeforeItCostsMemory(Way way) throws IOException {
    byte[] file = zeros(64 * MIB, 14);
    long allocated = Allocations.of(() -> namedKib(way, file, -1));

    // A caller that reads in order has collected 16 MiB by then, and held them twice.
    assertTrue(allocated < (way == Way.NEW_ARRAY ? 200_000 : 36 * MIB), allocated + " bytes");
    assertEquals(14 * 4 * MIB, way.read(file, namedKib(way, file, -1)).length);
    assertEquals(20 * MIB, way.read(zeros(ARCHIVE_REACH, 5), -1).length);
  }

  @ParameterizedTest
  @EnumSource
  void aLongReachIsRefusedOnlyOnceItsWindowOutgrowsTheLimit(Way way) throws IOException {
    byte[] short11 = Samples.ascii("eleven byte");
    byte[] flushed = Blocks.flushed(short11, () -> 11, HuffParameters.builder().history(1 << 27));
    assertArrayEquals(short11, way.read(flushed, -1));
    assertArrayEquals(short11, way.read(flushed, 32));

    assertEquals(16 * MIB, way.read(zeros(1 << 30, 4), -1).length);
    // A quarter more than the window, and 20 MiB for its blocks.
    assertEquals(40 * MIB, way.read(zeros(1 << 30, 10), 71 << 10).length);
    assertTrue(namedKib(way, zeros(1 << 30, 11), 71 << 10) > 1 << 20);
  }

  @Test
  void theStockFactorysRefusalNamesAFactoryThatReadsTheFile() throws Exception {
    byte[] file = zeros(32 * MIB, 5);
    InputStream stock =
        new CompressorStreamFactory(true)
            .createCompressorInputStream("huff", new ByteArrayInputStream(file));
    HuffLimitException refusal =
        assertThrows(HuffLimitException.class, () -> stock.skip(Long.MAX_VALUE));
    int kib = (int) ((MemoryLimitException) refusal.getCause()).getMemoryNeededInKb();

    assertTrue(refusal.getMessage().contains("new HuffCompressorStreamFactory(true, " + kib + ")"));
    InputStream ours =
        new HuffCompressorStreamFactory(true, kib)
            .createCompressorInputStream("huff", new ByteArrayInputStream(file));
    assertEquals(20 * MIB, ours.skip(Long.MAX_VALUE));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void threadsHoldUnder32MibEachOnTablesAndNoise(boolean rsyncable) throws IOException {
    byte[] table = Samples.ascii(TabularText.csv(70_000, 1));
    byte[] noise = Samples.noise(40 * MIB, 1);
    byte[] data = Samples.concat(table, noise, table, noise);
    byte[] file = Huff.compress(data, TabularText.archive().effort(2).rsyncable(rsyncable));
    for (int threads : new int[] {2, 3}) {
      HuffParameters.Builder parameters = HuffParameters.builder().executor(Runnable::run);
      try (InputStream in = Huff.open(file, parameters.threads(threads))) {
        while (in.skip(4 * MIB) > 0) {
          long held = Reachable.bytes(in) - file.length;
          assertTrue(held < 32L * MIB * threads, held + " bytes");
        }
      }
    }
  }

  /** The channel's index of these many groups counts against the limit too. */
  @ParameterizedTest
  @EnumSource
  void theLimitThatARefusalNamesIsEnough(Way way) throws IOException {
    SpecGroups groups = new SpecGroups();
    for (int i = 0; i < 100; i++) {
      groups.group(64 * MIB).stored("a group of its own".repeat(250)).stored("linked");
    }
    byte[] file = Samples.concat(groups.end(), zeros(64 * MIB, 16));
    int named = namedKib(way, file, -1);

    assertEquals(groups.decoded().length() + 64 * MIB, way.read(file, named).length);
    assertEquals(named, namedKib(way, file, named - 4));
    assertTrue(named <= (64 + 64 / 4 + 33) << 10, "the documented limit is below " + named);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aLongWindowIsCutWhereItLies(int threads) throws IOException {
    int reach = 20 * MIB;
    byte[] file = zeros(reach, 12);
    HuffParameters.Builder parameters =
        HuffParameters.builder().memoryLimitKiB(100 << 10).threads(threads).executor(Runnable::run);
    long allocated = Allocations.of(() -> Huff.open(file, parameters).skip(Long.MAX_VALUE));

    assertTrue(allocated < reach + reach / 4 + MIB, allocated + " bytes");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8, 9})
  void theLargestClaimsOfArchiveModeFitTheDefaultLimit(int effort) {
    long kib = ReaderMemory.neededKib(Huff.encoderSettings(TabularText.archive().effort(effort)));
    assertTrue(kib <= 32 << 10, kib + " KiB");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 9})
  void archiveModeHeedsALimitTooLowForColumns(int effort) throws IOException {
    HuffParameters.Builder parameters = TabularText.archive().effort(effort).memoryLimitKiB(32);
    byte[] table = Samples.ascii(TabularText.csv(300, 1));
    assertArrayEquals(table, Huff.decompress(Huff.compress(table, parameters), parameters));
  }

  @ParameterizedTest
  @ValueSource(ints = {32, 100, 700, 3000, 20_000, 40_000})
  void aWriterWithALimitWritesWhatThatLimitReads(int kib) throws IOException {
    Random random = new Random(kib);
    for (int reach : new int[] {5000, 300_000, 1 << 30}) {
      HuffParameters.Builder parameters =
          HuffParameters.builder().history(reach).memoryLimitKiB(kib);
      parameters.effort(2 + random.nextInt(6)).archive(random.nextBoolean());
      byte[] file = Blocks.flushed(KINDS, () -> 1 + random.nextInt(300_000), parameters);
      try (InputStream in = Huff.open(file, parameters)) {
        assertArrayEquals(KINDS, in.readAllBytes());
        assertTrue(Reachable.bytes(in) <= 1024L * kib, Reachable.bytes(in) + " bytes held");
      }
    }
  }

  /** The window of one member must be gone when the next needs the room for its blocks. */
  @ParameterizedTest
  @EnumSource(names = {"STREAM", "TWO_THREADS", "CHANNEL"})
  void plainAndLinkedMembersNeedNoMoreTogetherThanAlone(Way way) throws IOException {
    byte[] noise = Samples.noise(4 * MIB, 1);
    byte[] plain = Huff.compress(noise, HuffParameters.builder().blockSize(noise.length));
    byte[] flushed = Blocks.flushed(KINDS, () -> 5000, HuffParameters.builder().history(65_536));
    byte[] linked = zeros(ARCHIVE_REACH, 1);
    byte[] file = Samples.concat(plain, linked, flushed, plain, flushed, linked);
    byte[] none = new byte[4 * MIB];
    byte[] data = Samples.concat(noise, none, KINDS, noise, KINDS, none);

    for (int kib : new int[] {-1, 17 << 10, 64 << 10}) {
      assertArrayEquals(data, way.read(file, kib));
    }
  }

  @Test
  void aShortInputWithTheLongestReachAllocatesLittle() throws IOException {
    byte[] data = Samples.log(20_000, 1);
    HuffParameters.Builder parameters = HuffParameters.builder().history(1 << 30);
    byte[] file = Blocks.flushed(data, () -> 1000, parameters);
    long writing = Allocations.of(() -> Blocks.flushed(data, () -> 1000, parameters));
    long reading = Allocations.of(() -> assertArrayEquals(data, Huff.decompress(file, parameters)));

    assertTrue(writing < MIB && reading < MIB / 4, writing + " and " + reading + " bytes");
  }

  @Test
  void aServerCanKeepThousandsOfFlushedStreams() throws IOException {
    byte[] lines = Samples.log(1_200_000, 1);
    HuffParameters.Builder parameters = HuffParameters.builder().history(65_536);
    try (OutputStream out =
            new HuffCompressorOutputStream(OutputStream.nullOutputStream(), parameters.build());
        InputStream in = Huff.open(Blocks.flushed(lines, () -> 200, parameters), parameters)) {
      Blocks.writeFlushed(lines, () -> 200, out);
      in.skipNBytes(lines.length - 1);

      assertTrue(Reachable.bytes(out) < 256 << 10, Reachable.bytes(out) + " bytes to write");
      assertTrue(Reachable.bytes(in) < 96 << 10, Reachable.bytes(in) + " bytes to read");
    }
  }
}
