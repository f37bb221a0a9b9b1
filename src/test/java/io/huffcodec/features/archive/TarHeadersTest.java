package io.huffcodec.features.archive;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffCompressor;
import io.huffcodec.HuffDecompressor;
import io.huffcodec.HuffParameters;
import io.huffcodec.HuffSeekableByteChannel;
import io.huffcodec.cli.examine.Examiner;
import io.huffcodec.format.HuffException;
import io.huffcodec.testing.Blocks;
import io.huffcodec.testing.CountingChannel;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Outcome;
import io.huffcodec.testing.Programs;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.Tars;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarFile;
import org.apache.commons.io.IOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A tar's headers stand apart, so the stock reader lists it without its contents. */
class TarHeadersTest {
  private static final Map<String, byte[]> FILES = Tars.files(300, 8000, 1);

  /** Its blocks end within records. */
  private static HuffParameters.Builder archive() {
    return HuffParameters.builder().archive(true).blockSize(50_001);
  }

  private static TarFile open(byte[] file) throws IOException {
    return new TarFile(Huff.channel(file, HuffParameters.builder()));
  }

  private static List<String> names(TarFile tar) {
    return tar.getEntries().stream().map(TarArchiveEntry::getName).toList();
  }

  private static byte[] withEveryBlockDamaged(byte[] file) throws IOException {
    byte[] damaged = file.clone();
    for (Blocks.Block block : Blocks.of(file)) {
      Arrays.fill(damaged, block.body() + block.frontLength(), block.end(), (byte) 0xFF);
    }
    return damaged;
  }

  @ParameterizedTest
  @ValueSource(strings = {"gnu", "pax", "base 256", "rsyncable", "long", "effort 6", "short end"})
  void listsThoughAllContentsAreDamaged(String variant) throws IOException {
    byte[] tar =
        variant.equals("pax")
            ? Tars.of(FILES, TarArchiveOutputStream.LONGFILE_POSIX)
            : Tars.of(FILES);
    HuffParameters.Builder parameters = archive();
    switch (variant) {
      case "base 256" -> writeSizesInBase256(tar);
      case "rsyncable" -> parameters.blockSize(1 << 19).rsyncable(true);
      case "short end" -> parameters.blockSize(tar.length / 2 - 6000);
      case "long" -> parameters.history(1 << 27);
      case "effort 6" -> parameters.effort(6);
      default -> {}
    }
    byte[] file = Huff.compress(tar, parameters);
    assertArrayEquals(tar, Huff.decompress(file));
    try (TarFile listed = open(withEveryBlockDamaged(file))) {
      assertEquals(List.copyOf(FILES.keySet()), names(listed));
      assertThrows(
          IOException.class,
          () -> listed.getInputStream(listed.getEntries().get(5)).readAllBytes());
    }
  }

  private static void writeSizesInBase256(byte[] tar) throws IOException {
    try (TarFile entries = new TarFile(tar.clone())) {
      for (TarArchiveEntry entry : entries.getEntries()) {
        int header = (int) entry.getDataOffset() - 512;
        ByteBuffer fields =
            ByteBuffer.wrap(tar)
                .putInt(header + 124, 1 << 31)
                .putLong(header + 128, entry.getSize());
        fields.put(header + 148, Samples.ascii(" ".repeat(8)));
        int sum = 0;
        for (int at = header; at < header + 512; at++) {
          sum += tar[at] & 0xFF;
        }
        fields.put(header + 148, Samples.ascii(String.format(Locale.ROOT, "%06o\0 ", sum)));
      }
    }
  }

  @Test
  void listingReadsLittleAndReadingInOrderReadsEachBlockOnce() throws IOException {
    Map<String, byte[]> files = Tars.files(400, 30_000, 2);
    byte[] file = Huff.compress(Tars.of(files), archive().blockSize(2 << 20));
    CountingChannel source = new CountingChannel(file);
    try (TarFile tar = new TarFile(new HuffSeekableByteChannel(source))) {
      assertTrue(source.takeBytes() < file.length / 20);
      for (TarArchiveEntry entry : tar.getEntries()) {
        assertArrayEquals(files.get(entry.getName()), tar.getInputStream(entry).readAllBytes());
      }
      assertTrue(source.takeBytes() < file.length * 21L / 20);
    }
  }

  @Test
  void damageFailsOnlyTheReadsOfItsGroupFromThereOn() throws IOException {
    byte[] file = Huff.compress(Tars.of(FILES), archive().history(1 << 16).blockSize(1 << 15));
    Blocks.Block hit = Blocks.of(file).get(20);
    file[hit.end() - 20] ^= 1;
    try (TarFile tar = open(file)) {
      for (TarArchiveEntry entry : tar.getEntries()) {
        // A group has 16 reaches.
        if (entry.getDataOffset() + entry.getSize() <= hit.offset()
            || entry.getDataOffset() >= 16 << 16) {
          assertArrayEquals(FILES.get(entry.getName()), tar.getInputStream(entry).readAllBytes());
        } else if (entry.getSize() > 0) {
          assertThrows(IOException.class, () -> tar.getInputStream(entry).readAllBytes());
        }
      }
    }
  }

  @Test
  void noFlippedBitInAFrontGivesAWrongByte() throws IOException {
    byte[] tar = Tars.of(Tars.files(20, 4000, 3));
    byte[] file = Huff.compress(tar, archive().blockSize(1 << 20));
    Blocks.Block block = Blocks.of(file).get(0);
    int refused = 0;
    for (int at = block.start(); at < block.body() + block.frontLength(); at++) {
      byte[] damaged = file.clone();
      damaged[at] ^= (byte) (1 << (at % 8));
      ByteBuffer header = ByteBuffer.allocate(512);
      try (HuffSeekableByteChannel channel = Huff.channel(damaged, HuffParameters.builder())) {
        channel.read(header);
        assertArrayEquals(Arrays.copyOf(tar, 512), header.array());
      } catch (HuffException e) {
        refused++;
      }
    }
    assertTrue(refused > block.frontLength() * 9 / 10);
  }

  @Test
  void salvageKeepsTheHeadersOfLostContents() throws IOException {
    byte[] file = withEveryBlockDamaged(Huff.compress(Tars.of(FILES), archive()));
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    new Examiner(HuffParameters.builder().build())
        .salvage(new CountingChannel(file), saved, loss -> {});
    Map<String, byte[]> zeros = new LinkedHashMap<>();
    FILES.forEach((name, content) -> zeros.put(name, new byte[content.length]));
    assertArrayEquals(Tars.of(zeros), saved.toByteArray());
  }

  @Test
  void everyWayOfWritingAndReadingAgreesOnTarsThatAreCutOrDamaged() throws IOException {
    Random random = new Random(4);
    byte[] whole = Tars.of(Tars.files(100, 5000, 4));
    for (int round = 0; round < 12; round++) {
      byte[] data =
          Samples.concat(
              Arrays.copyOf(whole, random.nextInt(whole.length) & -(1 << (round % 10))),
              Programs.ELF_X86.linked(40_000, round),
              whole);
      random.ints(round, 0, data.length).forEach(at -> data[at] ^= 0x10);
      HuffParameters.Builder parameters = archive().blockSize(33_000 + random.nextInt(200_000));
      byte[] file = Huff.compress(data, parameters);
      assertArrayEquals(file, new HuffCompressor(parameters.build()).compress(data));
      assertArrayEquals(file, Huff.compress(data, parameters.threads(3)));
      assertArrayEquals(
          data, Huff.decompress(file, HuffParameters.builder().threads(1 + round % 3)));
      assertArrayEquals(data, new HuffDecompressor().decompress(file));
      assertEquals(
          Outcome.whole(data),
          Outcome.ofPushing(file, HuffParameters.builder(), () -> 1 + random.nextInt(9000)));
      try (HuffSeekableByteChannel channel = Huff.channel(file, HuffParameters.builder())) {
        for (int at : random.ints(40, 0, data.length - 900).toArray()) {
          ByteBuffer read = ByteBuffer.allocate(900);
          IOUtils.readFully(channel.position(at), read);
          assertArrayEquals(Arrays.copyOfRange(data, at, at + 900), read.array());
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2 << 10, 8 << 10, 32 << 10})
  void aTarOfNoiseKeepsToTheBoundOnGrowthAndToAReadersLimit(int limitKiB) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (int i = 0; i < 90; i++) {
      files.put(
          i
              + new String(Samples.noise(40, i), StandardCharsets.US_ASCII)
                  .replaceAll("[^!-.0-~]", "x"),
          Samples.noise(100 * 512, i));
    }
    byte[] tar = Tars.of(files);
    HuffParameters.Builder limited = HuffParameters.builder().memoryLimitKiB(limitKiB);
    byte[] file =
        Huff.compress(tar, HuffParameters.builder().archive(true).memoryLimitKiB(limitKiB));
    assertTrue(file.length < tar.length);
    assertArrayEquals(tar, Huff.decompress(file, limited));
    assertArrayEquals(tar, Huff.readThroughChannel(file, limited));
  }
}
