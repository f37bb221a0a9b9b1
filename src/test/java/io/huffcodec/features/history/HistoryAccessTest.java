package io.huffcodec.features.history;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffDictionary;
import io.huffcodec.HuffParameters;
import io.huffcodec.HuffSeekableByteChannel;
import io.huffcodec.container.access.SplitDecoder;
import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.testing.Blocks;
import io.huffcodec.testing.Blocks.Block;
import io.huffcodec.testing.CountingChannel;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeks and splits work by group. */
class HistoryAccessTest {
  private static final int REACH = 32 << 10;
  private static final int GROUP = 16 * REACH;
  private static final byte[] DATA = Samples.mixed(5 * GROUP / 2, 1);

  private static byte[] file;

  @BeforeAll
  static void write() throws IOException {
    file = Huff.compress(DATA, HuffParameters.builder().history(REACH));
  }

  private static void assertReads(byte[] data, SeekableByteChannel channel, int at, int length)
      throws IOException {
    assertArrayEquals(
        Arrays.copyOfRange(data, at, Math.min(at + length, data.length)),
        Channels.newInputStream(channel.position(at)).readNBytes(length));
  }

  @Test
  void aChannelSeeksAnywhereInMembersOfEachKind() throws IOException {
    byte[] log = Samples.log(150_000, 2);
    HuffParameters.Builder named =
        HuffParameters.builder().dictionary(HuffDictionary.of(Samples.log(2000, 3)));
    byte[] members =
        Samples.concat(
            Huff.compress(log, named.blockSize(3000)),
            Blocks.flushed(log, () -> 90, named.history(4096)),
            Huff.compress(new byte[0], named),
            file,
            Huff.compress(log));
    byte[] data = Samples.concat(log, log, DATA, log);
    Random random = new Random(4);
    try (SeekableByteChannel channel = Huff.channel(members, named)) {
      for (int seek = 0, at = 0; seek < 600; seek++) {
        int distance = random.nextInt(1 << random.nextInt(22));
        at = Math.floorMod(at + (random.nextBoolean() ? distance : -distance), data.length);
        assertReads(data, channel, at, 1 + random.nextInt(3000));
      }
    }
  }

  /** Like a tar's reader, it skips some entries and steps back a little to read others. */
  @Test
  void readingInOrderDecodesEachBlockOnce() throws IOException {
    CountingChannel source = new CountingChannel(file);
    Random random = new Random(5);
    try (SeekableByteChannel channel = new HuffSeekableByteChannel(source)) {
      source.takeBytes();
      for (int at = 0; at < DATA.length; at += 512 + random.nextInt(1 << random.nextInt(17))) {
        assertReads(DATA, channel, at, 1024);
      }
    }
    long bytes = source.takeBytes();
    assertTrue(bytes < 1.1 * file.length, bytes + " of " + file.length);
  }

  @Test
  void aSeekCostsItsGroupUpToThere() throws IOException {
    List<Block> blocks = Blocks.of(file);
    Block first = blocks.stream().filter(block -> block.offset() == GROUP).findAny().orElseThrow();
    Block wanted = blocks.get(blocks.indexOf(first) + 9);
    assertFalse(first.linked());
    CountingChannel source = new CountingChannel(file);
    try (SeekableByteChannel channel = new HuffSeekableByteChannel(source)) {
      source.takeBytes();
      assertReads(DATA, channel, wanted.offset(), 100);
    }
    long bytes = source.takeBytes();
    assertTrue(bytes < 1.1 * (wanted.end() - first.start()), bytes + " bytes");
  }

  @Test
  void damageCostsAChannelOnlyTheRestOfItsGroup() throws IOException {
    Block block = Blocks.of(file).get(3);
    byte[] damaged = file.clone();
    damaged[(block.body() + block.end()) / 2] ^= 0x10;
    try (SeekableByteChannel channel = Huff.channel(damaged, HuffParameters.builder())) {
      for (int at : new int[] {block.offset(), GROUP - 1}) {
        assertThrows(HuffCorruptException.class, () -> assertReads(DATA, channel, at, 1));
        assertReads(DATA, channel, 0, block.offset());
        assertReads(DATA, channel, GROUP, 50_000);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1000, 100_000, 300_000})
  void splitsOwnWholeGroupsAndAddUpToTheFile(int step) throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    byte[] buffer = new byte[10_000];
    int owners = 0;
    for (int start = 0; start < file.length; start += step) {
      assertTrue(all.size() % GROUP == 0 || all.size() == DATA.length, all.size() + " bytes");
      int before = all.size();
      int end = Math.min(start + step, file.length);
      InputStream source = new ByteArrayInputStream(file, start, file.length - start);
      SplitDecoder split = new SplitDecoder(source, start, end, DecoderSettings.DEFAULT);
      for (int n; (n = split.read(buffer, 0, buffer.length)) >= 0 && split.position() <= end; ) {
        all.write(buffer, 0, n);
      }
      owners += all.size() > before ? 1 : 0;
    }
    assertArrayEquals(DATA, all.toByteArray());
    assertTrue(owners > 1);
  }
}
