package io.huffcodec.container.access;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffParameters;
import io.huffcodec.container.frame.BlockHead;
import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.container.frame.Marker;
import io.huffcodec.container.frame.RecordReader;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.format.HuffTruncatedException;
import io.huffcodec.support.report.Loss;
import io.huffcodec.testing.Blocks;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecFile;
import io.huffcodec.testing.SpecGroups;
import io.huffcodec.testing.Wire;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SalvagerTest {
  private static final int BLOCK = 300;
  private static final byte[] DATA = Samples.prose(5 * BLOCK, 17);

  private final List<Loss> losses = new ArrayList<>();

  private byte[] salvage(byte[] file) throws IOException {
    losses.clear();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Salvager.salvage(
        new SeekableInMemoryByteChannel(file), DecoderSettings.DEFAULT, out, losses::add);
    return out.toByteArray();
  }

  private static byte[] compress(byte[] data, int blockSize) throws IOException {
    return Huff.compress(data, HuffParameters.builder().blockSize(blockSize));
  }

  /** Returns where each block starts, and where the last one ends. */
  private static List<Integer> bounds(byte[] file) throws IOException {
    List<Integer> bounds = new ArrayList<>(List.of(Marker.LENGTH));
    RecordReader records = new RecordReader(new ByteArrayInputStream(file), true);
    for (BlockHead head = new BlockHead(); records.next(head); records.skipBody(head)) {
      bounds.add((int) head.endPosition());
    }
    return bounds;
  }

  private static byte[] without(byte[] data, int start, int end) {
    return Samples.concat(Arrays.copyOf(data, start), Arrays.copyOfRange(data, end, data.length));
  }

  /** Nothing after the last block's head tells how long that block was. */
  private static byte[] lacking(byte[] data, int block, int size, boolean isHeadLost) {
    int end = Math.min((block + 1) * size, data.length);
    if (isHeadLost && end == data.length) {
      return Arrays.copyOf(data, block * size);
    }
    byte[] filled = data.clone();
    Arrays.fill(filled, block * size, end, (byte) 0);
    return filled;
  }

  @ParameterizedTest
  @CsvSource({"1,1", "1,3", "2,1", "2,3"})
  void runsThatWereStoppedAndAppendedToLoseNothing(int version, int blocks) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    StringBuilder expected = new StringBuilder();
    for (int run = 0; run < 3; run++) {
      SpecGroups member = new SpecGroups(version).group(4096);
      for (int block = 0; block < blocks; block++) {
        member.stored("run " + run + ", block " + block + SpecFile.MAGIC);
      }
      file.writeBytes(member.file.toBytes());
      expected.append(member.decoded());
    }
    assertArrayEquals(Samples.ascii(expected.toString()), salvage(file.toByteArray()));
    assertEquals(3, losses.size());
  }

  @Test
  void zerosForALossCountTowardTheLimitOnOutput() {
    SpecFile file = SpecFile.start().stored("a").raw(Wire.of(0xFF));
    file.head(Wire.of(0x13).varint(1L << 60).u8(1), file.checksum(new byte[1]), 1).raw(new byte[1]);
    DecoderSettings limited = Huff.decoderSettings(HuffParameters.builder().outputLimit(1 << 20));
    SeekableByteChannel channel = new SeekableInMemoryByteChannel(file.toBytes());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThrows(
        HuffLimitException.class, () -> Salvager.salvage(channel, limited, out, losses::add));
    assertEquals(1, out.size());
  }

  @Test
  void aValidFileLosesNothing() throws IOException {
    assertArrayEquals(
        Samples.concat(DATA, DATA),
        salvage(Samples.concat(compress(DATA, BLOCK), compress(DATA, BLOCK))));
    assertEquals(List.of(), losses);
  }

  @Test
  void damageAnywhereCostsOnlyTheBlockThatItHits() throws IOException {
    byte[] file = compress(DATA, BLOCK);
    List<Integer> bounds = bounds(file);
    for (int at = 0; at < file.length; at++) {
      int found = Collections.binarySearch(bounds, at);
      int block = found >= 0 ? found : -found - 2;
      boolean isInHead = block == 4 && at < Blocks.of(file).get(4).body();
      byte[] expected = block < 0 || block > 4 ? DATA : lacking(DATA, block, BLOCK, isInHead);
      byte[] changed = file.clone();
      changed[at] ^= 0x21;
      assertArrayEquals(expected, salvage(changed), "change at " + at);
      assertEquals(1, losses.size());
      if (block >= 0 && block < 4) {
        assertEquals((long) block * BLOCK, losses.get(0).outputOffset());
        assertEquals(BLOCK, losses.get(0).lostBytes());
      }
      // The byte after a block may stand in for its last.
      if (at + 1 < file.length && !bounds.contains(at + 1) && file[at] != file[at + 1]) {
        assertArrayEquals(expected, salvage(without(file, at, at + 1)), "loss at " + at);
        assertFalse(losses.isEmpty());
      }
    }
  }

  @Test
  void aCutKeepsEveryWholeBlock() throws IOException {
    byte[] file = compress(DATA, BLOCK);
    List<Integer> bounds = bounds(file);
    for (int length = 0; length < file.length; length++) {
      int cut = length;
      int whole = (int) bounds.stream().skip(1).filter(end -> end <= cut).count();
      assertArrayEquals(Arrays.copyOf(DATA, whole * BLOCK), salvage(Arrays.copyOf(file, length)));
      assertInstanceOf(HuffTruncatedException.class, losses.get(0).cause());
      assertEquals(Loss.UNKNOWN, losses.get(0).lostBytes());
    }
  }

  @Test
  void aMemberAfterACutOneIsFound() throws IOException {
    byte[] file = compress(DATA, BLOCK);
    byte[] both = Samples.concat(Arrays.copyOf(file, bounds(file).get(2) + 50), file);
    assertArrayEquals(
        Samples.concat(Arrays.copyOf(DATA, 2 * BLOCK), new byte[BLOCK], DATA), salvage(both));
    assertEquals(Loss.UNKNOWN, losses.get(losses.size() - 1).lostBytes());
  }

  @Test
  void theSearchCrossesLongDamage() throws IOException {
    byte[] file = compress(DATA, BLOCK);
    for (int junk = 4080; junk < 4100; junk++) {
      assertArrayEquals(DATA, salvage(Samples.concat(Samples.noise(junk, junk), file)));
    }
  }

  @Test
  void blocksOfAStoredHuffFileAreNotTakenForOurs() throws IOException {
    byte[] inner = compress(Samples.noise(3000, 18), 100);
    byte[] data = Samples.concat(Samples.noise(100, 19), inner, Samples.noise(2000, 20));
    byte[] file = compress(data, 1000);
    List<Integer> bounds = bounds(file);
    for (int block = 0; block < 5; block++) {
      byte[] changed = file.clone();
      changed[bounds.get(block) + 2] ^= 1;
      assertArrayEquals(lacking(data, block, 1000, true), salvage(changed));
      byte[] cut = Arrays.copyOf(file, bounds.get(block) + 900);
      assertArrayEquals(Arrays.copyOf(data, block * 1000), salvage(cut));
    }
  }

  @Test
  void aStoredMemberThatEndsAtTheCutIsNotTakenForOurs() throws IOException {
    byte[] inner = SpecFile.start().stored("in").sync().stored("ner").end().toBytes();
    SpecFile outer = SpecFile.start().stored("outer").stored(Samples.concat(inner, new byte[1]));
    assertArrayEquals(
        Samples.ascii("outer"), salvage(Arrays.copyOf(outer.toBytes(), outer.length() - 1)));
  }

  @Test
  void besideStoredHuffDataABlockCountsIfItContinuesTheDataOrLeadsToAMarker() throws IOException {
    SpecFile file = SpecFile.start().stored(SpecFile.MAGIC).raw(new byte[3]).stored("continues");
    int damaged = file.length();
    byte[] bytes = file.stored("lost").stored("leads").sync().stored("on").toBytes();
    bytes[damaged + 2] ^= 1;
    assertArrayEquals(
        Samples.ascii(SpecFile.MAGIC + "continues" + "\0".repeat(4) + "leads" + "on"),
        salvage(bytes));
  }

  @Test
  void aBlockAfterAMaskedSyncRecordIsNotTakenForOurs() throws IOException {
    SpecFile inner = SpecFile.start().stored("12345");
    int sync = inner.length();
    byte[] whole = inner.sync().stored("inner").toBytes();
    byte[] tail = Arrays.copyOfRange(whole, sync, whole.length);
    byte[] file =
        SpecFile.start().stored("outer").stored(Samples.concat(tail, new byte[9])).toBytes();
    assertArrayEquals(Samples.ascii("outer"), salvage(Arrays.copyOf(file, file.length - 1)));
  }

  @Test
  void headsThatEachClaimTheRestOfTheFileAreNotEachTried() throws IOException {
    SpecFile file = SpecFile.start();
    for (int i = 0; i < 1000; i++) {
      file.head(Wire.of(0x12).varint(4 << 20), 0, 0);
    }
    assertArrayEquals(new byte[0], salvage(file.toBytes()));
    // The allowance is 128 MiB of bodies.
    assertTrue(losses.size() <= 34, losses.size() + " tries");
  }

  @Test
  void limitsStillHold() throws IOException {
    SeekableByteChannel file = new SeekableInMemoryByteChannel(compress(DATA, BLOCK));
    DecoderSettings limited = Huff.decoderSettings(HuffParameters.builder().outputLimit(BLOCK));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThrows(HuffLimitException.class, () -> Salvager.salvage(file, limited, out, losses::add));
    assertEquals(BLOCK, out.size());
  }

  @Test
  void blocksThatFailBetweenJunkCountTowardTheLimitOnOutput() {
    SpecFile file = SpecFile.start().raw(Wire.of(0xFF));
    for (int i = 0; i < 10; i++) {
      // A run of 1,000 bytes, with a wrong checksum.
      file.head(Wire.of(0x10).varint(1000).varint(4), 1, 0)
          .raw(Wire.of(2).varint(1000).u8(0, 0xFF));
    }
    DecoderSettings limited = Huff.decoderSettings(HuffParameters.builder().outputLimit(9999));
    SeekableByteChannel channel = new SeekableInMemoryByteChannel(file.toBytes());

    assertThrows(
        HuffLimitException.class,
        () -> Salvager.salvage(channel, limited, OutputStream.nullOutputStream(), losses::add));
  }
}
