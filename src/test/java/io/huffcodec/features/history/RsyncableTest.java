package io.huffcodec.features.history;

import static io.huffcodec.testing.Samples.concat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffCompressor;
import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.container.frame.BlockHead;
import io.huffcodec.container.frame.RecordReader;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RsyncableTest {
  private static final int BLOCK = 8192;
  private static final byte[] LOG = Samples.log(3_000_000, 25);

  private record Block(int size, boolean isLinked, ByteBuffer body) {}

  private static HuffParameters.Builder rsyncable() {
    return HuffParameters.builder().rsyncable(true).blockSize(BLOCK);
  }

  /** Also asserts that the file is one member. */
  private static List<Block> blocks(byte[] file) throws IOException {
    List<Block> blocks = new ArrayList<>();
    RecordReader records = new RecordReader(new ByteArrayInputStream(file), true);
    for (BlockHead head = new BlockHead(); records.next(head); records.skipBody(head)) {
      ByteBuffer body = ByteBuffer.wrap(file, (int) head.bodyPosition(), head.bodyLength());
      blocks.add(new Block(head.size(), head.isLinked(), body));
    }
    assertEquals(1, records.membersEnded());
    return blocks;
  }

  private static double changedShare(byte[] edited, HuffParameters.Builder parameters)
      throws IOException {
    Set<Block> old = new HashSet<>(blocks(Huff.compress(LOG, parameters)));
    List<Block> blocks = blocks(Huff.compress(edited, parameters));
    return blocks.stream().filter(block -> !old.contains(block)).mapToInt(Block::size).sum()
        / (double) edited.length;
  }

  /** With that history, a group is about 64 KiB. */
  @ParameterizedTest
  @CsvSource({
    "1,0,5",
    "1,0,100000",
    "3,0,5",
    "3,0,100000",
    "3,4096,5",
    "3,4096,30000",
    "3,4096,100000"
  })
  void mostBodiesOutliveAnInsertion(int effort, int history, int inserted) throws IOException {
    HuffParameters.Builder parameters = rsyncable().effort(effort);
    if (history > 0) {
      parameters.history(history);
    }
    byte[] edited =
        concat(
            Arrays.copyOf(LOG, 1000),
            Samples.prose(inserted, 1),
            Arrays.copyOfRange(LOG, 1000, LOG.length));
    double changed = changedShare(edited, parameters);
    assertTrue(changed < 0.1 + (double) inserted / LOG.length, "changed " + changed);
    assertTrue(changedShare(edited, parameters.rsyncable(false)) > 0.9);
  }

  @ParameterizedTest
  @CsvSource({"1,6144", "3,4096"})
  void blocksStayNearTheBlockSize(int effort, int least) throws IOException {
    List<Block> blocks = blocks(Huff.compress(LOG, rsyncable().effort(effort)));
    var sizes = blocks.stream().limit(blocks.size() - 1).mapToInt(Block::size).summaryStatistics();
    assertTrue(sizes.getMin() >= least && sizes.getMax() <= BLOCK, sizes.toString());
    assertEquals((least + BLOCK) / 2.0, sizes.getAverage(), BLOCK / 16.0);
  }

  @Test
  void groupsAreFromAQuarterOfTheUsualSizeToTwiceIt() throws IOException {
    List<Integer> groups = new ArrayList<>();
    for (Block block : blocks(Huff.compress(LOG, rsyncable().history(4096)))) {
      groups.add(block.size + (block.isLinked ? groups.remove(groups.size() - 1) : 0));
    }
    var sizes = groups.stream().limit(groups.size() - 1).mapToInt(n -> n).summaryStatistics();
    assertTrue(sizes.getMin() >= 1 << 14 && sizes.getMax() <= 1 << 17, sizes.toString());
    assertEquals(1 << 16, sizes.getAverage(), 1 << 14);
  }

  @Test
  void dataWithNoFeaturesGetsWholeBlocks() throws IOException {
    assertEquals(10, blocks(Huff.compress(new byte[10 * BLOCK], rsyncable())).size());
  }

  @Test
  void aFlushSendsWhatACutHasLeft() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new HuffCompressorOutputStream(file, rsyncable().build())) {
      out.write(LOG, 0, BLOCK);
      out.flush();
      byte[] read = Huff.open(file.toByteArray(), rsyncable()).readNBytes(BLOCK);
      assertArrayEquals(Arrays.copyOf(LOG, BLOCK), read);
    }
  }

  @Property(tries = 80, seed = "25")
  void theBytesDependOnNeitherWritesNorThreadsNorCalls(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int blockSize = 1 + random.nextInt(4 << random.nextInt(11));
    int length = blockSize * random.nextInt(40) + random.nextInt(2) * random.nextInt(blockSize);
    byte[] data = random.nextBoolean() ? Arrays.copyOf(LOG, length) : Samples.noise(length, seed);
    HuffParameters.Builder parameters = rsyncable().blockSize(blockSize).index(seed % 2 == 0);
    switch (random.nextInt(4)) {
      case 0 -> parameters.effort(3);
      case 1 -> parameters.history(4096);
      case 2 -> parameters.headerFormat(HeaderFormat.CHILD_ARRAY);
      default -> {}
    }
    byte[] expected = Huff.compress(data, parameters);
    assertArrayEquals(data, Huff.decompress(expected));

    HuffCompressor compressor = new HuffCompressor(parameters.build());
    ByteBuffer target = ByteBuffer.allocate(compressor.maxCompressedLength(length));
    compressor.compress(ByteBuffer.wrap(data).asReadOnlyBuffer(), target);
    assertEquals(ByteBuffer.wrap(expected), target.flip());
    assertArrayEquals(expected, compressor.compress(data));

    ByteArrayOutputStream file = new ByteArrayOutputStream();
    parameters.threads(1 + random.nextInt(3));
    try (OutputStream out = new HuffCompressorOutputStream(file, parameters.build())) {
      for (int at = 0, count; at < length; at += count) {
        count = Math.min(1 + random.nextInt(2 * blockSize), length - at);
        out.write(data, at, count);
      }
    }
    assertArrayEquals(expected, file.toByteArray());
  }
}
