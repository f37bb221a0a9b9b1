package io.huffcodec.features.seeking;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffParameters;
import io.huffcodec.HuffSeekableByteChannel;
import io.huffcodec.cli.examine.Examiner;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.testing.CountingChannel;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecFile;
import io.huffcodec.testing.SpecIndex;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One file is written over another, before the channel opens it or after. */
class StaleIndexTest {
  private static final int BLOCK = 300_000;
  private static final HuffParameters.Builder PLAIN = HuffParameters.builder();

  private static byte[] overwritten(byte[] older, byte[] newer, HuffParameters.Builder parameters)
      throws IOException {
    byte[] file = Huff.compress(older, parameters.index(true));
    byte[] front = Huff.compress(newer, parameters);
    System.arraycopy(front, 0, file, 0, front.length);
    return file;
  }

  private static void assertRefusedOnOpening(byte[] file) {
    assertThrows(HuffException.class, () -> Huff.channel(file, PLAIN));
    Examiner examiner = new Examiner(HuffParameters.builder().skipPadding(true).build());
    assertThrows(HuffException.class, () -> examiner.list(new CountingChannel(file)));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 10, 262_144, 600_000, 1_500_000})
  void textIsRefusedOnOpening(int length) throws IOException {
    assertRefusedOnOpening(
        overwritten(
            Samples.prose(2_000_000, 1), Samples.prose(length, 2), HuffParameters.builder()));
  }

  /** Its blocks lie where those of the older file did, so only its chain gives it away. */
  @ParameterizedTest
  @ValueSource(ints = {10, 300_000, 1_500_000})
  void noiseIsRefusedOnOpening(int length) throws IOException {
    assertRefusedOnOpening(
        overwritten(
            Samples.noise(2_000_000, 1), Samples.noise(length, 2), HuffParameters.builder()));
  }

  /** The first block is longer than a read, and the first entry is a group away. */
  @ParameterizedTest
  @ValueSource(ints = {1_000_000, 5_000_000})
  void groupsAreRefusedOnOpening(int length) throws IOException {
    HuffParameters.Builder parameters =
        HuffParameters.builder().effort(2).history(16 << 20).blockSize(2 << 20);
    byte[] older =
        Samples.concat(Samples.prose(3_000_000, 1), new byte[14 << 20], Samples.noise(6 << 20, 1));
    byte[] newer =
        Samples.concat(Samples.prose(length, 2), new byte[length > 2 << 20 ? 13 << 20 : 0]);
    assertRefusedOnOpening(overwritten(older, newer, parameters));
  }

  @Test
  void aBlockThatChangedAfterTheSameStartIsRefusedWhenItIsRead() throws IOException {
    byte[] older = Samples.noise(3_000_000, 1);
    byte[] newer = Arrays.copyOf(older, 2_000_000);
    Arrays.fill(newer, 1_100_000, 1_200_000, (byte) 0);
    SeekableByteChannel channel =
        Huff.channel(overwritten(older, newer, HuffParameters.builder()), PLAIN);

    for (int offset : new int[] {1_100_000, 1_500_000}) {
      assertThrows(HuffCorruptException.class, () -> IndexTest.read(channel, offset, 1));
    }
  }

  private static byte[] member(int version, boolean indexed, byte[] data) {
    byte[][] blocks =
        IntStream.range(0, data.length / BLOCK)
            .mapToObj(i -> Arrays.copyOfRange(data, i * BLOCK, (i + 1) * BLOCK))
            .toArray(byte[][]::new);
    if (indexed) {
      SpecIndex member = new SpecIndex(version, blocks);
      // Two entries become one, so that the channel hops over several heads.
      member.steps.set(2, member.steps.get(0) + member.steps.get(2));
      member.steps.set(3, 2L * BLOCK);
      member.steps.subList(0, 2).clear();
      member.chains.remove(1);
      return member.toBytes();
    }
    SpecFile file = new SpecFile(version).member();
    Arrays.stream(blocks).forEach(file::stored);
    return file.end().toBytes();
  }

  /** The heads of both files lie at the same places, and each file is valid. */
  @ParameterizedTest
  @CsvSource({"1,false", "1,true", "2,false", "2,true"})
  void afterAChangeBetweenAnyTwoReadsNoByteOfTheOtherFileIsGiven(int version, boolean indexed)
      throws IOException {
    byte[] data = Samples.noise(4 * BLOCK, 1);
    byte[] other = member(version, indexed, Samples.noise(4 * BLOCK, 2));
    int refusals = 0;
    for (int change = 1; change < 12; change++) {
      byte[] file = member(version, indexed, data);
      int[] readsLeft = {-1};
      SeekableByteChannel source =
          new SeekableInMemoryByteChannel(file) {
            @Override
            public int read(ByteBuffer target) throws IOException {
              if (--readsLeft[0] == 0) {
                System.arraycopy(other, 0, file, 0, file.length);
              }
              return super.read(target);
            }
          };
      SeekableByteChannel channel = new HuffSeekableByteChannel(source);
      readsLeft[0] = change;
      for (int block : new int[] {1, 0, 3, 2, 1}) {
        try {
          assertArrayEquals(
              Arrays.copyOfRange(data, block * BLOCK, block * BLOCK + 16),
              IndexTest.read(channel, (long) block * BLOCK, 16));
        } catch (HuffException refused) {
          refusals++;
        }
      }
    }
    assertTrue(refusals > 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aDownloadThatWasResumedOnAnotherFileNeverGivesBytesOfBoth(int version) throws IOException {
    byte[] last = Samples.noise(4 * BLOCK, 2);
    // The first block is the same, so the start of the file gives nothing away.
    byte[] first = Samples.concat(Arrays.copyOf(last, BLOCK), Samples.noise(3 * BLOCK, 1));
    for (int cut = BLOCK + 100; cut < 4 * BLOCK; cut += BLOCK / 2) {
      byte[] file = member(version, true, last);
      System.arraycopy(member(version, true, first), 0, file, 0, cut);
      for (int at = 0; at < last.length; at += BLOCK) {
        try {
          byte[] read = IndexTest.read(Huff.channel(file, PLAIN), at, 16);
          assertArrayEquals(Arrays.copyOfRange(last, at, at + 16), read);
        } catch (HuffException refused) {
          assertTrue(version == 1 || at < cut + BLOCK, "blocks after the cut can be read");
        }
      }
    }
  }
}
