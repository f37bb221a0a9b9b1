package io.huffcodec.features.seeking;

import static org.junit.jupiter.api.Assertions.assertThrows;

import io.huffcodec.HuffParameters;
import io.huffcodec.cli.examine.Examiner;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.testing.CountingChannel;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A shorter file is written over a longer one, whose index is left at the end. */
class StaleIndexTest {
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

  /** Its blocks lie where those of the older file did, so only its end gives it away. */
  @ParameterizedTest
  @ValueSource(ints = {10, 300_000, 600_000})
  void shortNoiseIsRefusedOnOpening(int length) throws IOException {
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
}
