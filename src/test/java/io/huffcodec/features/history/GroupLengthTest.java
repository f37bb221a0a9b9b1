package io.huffcodec.features.history;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffParameters;
import io.huffcodec.testing.Blocks;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A group goes on while its blocks copy from far back, up to twice its usual size. */
class GroupLengthTest {
  private static final int MIB = 1 << 20;

  private static List<Integer> groupStartsInMib(byte[] file) throws IOException {
    return Blocks.of(file).stream().filter(b -> !b.linked()).map(b -> b.offset() / MIB).toList();
  }

  private static HuffParameters.Builder archive() {
    return HuffParameters.builder().archive(true).effort(2);
  }

  @Test
  void aCopyThatCrossesTheUsualEndIsFoundWhole() throws IOException {
    byte[] original = Samples.noise(6 * MIB, 1);
    byte[] data =
        Samples.concat(Samples.noise(7 * MIB, 2), original, original, Samples.noise(6 * MIB, 3));
    byte[] file = Huff.compress(data, archive());

    assertTrue(file.length < 19.1 * MIB, file.length + " bytes");
    assertEquals(List.of(0, 24), groupStartsInMib(file));
    assertArrayEquals(file, Huff.compress(data, archive().threads(2)));
    assertArrayEquals(data, Huff.decompress(file, archive().threads(2)));
    assertArrayEquals(data, Huff.readThroughChannel(file, archive().memoryLimitKiB(32 << 10)));
  }

  @Test
  void nearCopiesLengthenNoGroup() throws IOException {
    byte[][] pairs = new byte[18][];
    Arrays.setAll(pairs, i -> Samples.noise(MIB, i / 2));
    assertEquals(List.of(0, 16), groupStartsInMib(Huff.compress(Samples.concat(pairs), archive())));
  }

  @Test
  void aGroupEndsAtTwiceItsUsualSize() throws IOException {
    byte[][] copies = new byte[7][];
    Arrays.fill(copies, Samples.noise(5 * MIB, 1));
    assertEquals(
        List.of(0, 32), groupStartsInMib(Huff.compress(Samples.concat(copies), archive())));
  }
}
