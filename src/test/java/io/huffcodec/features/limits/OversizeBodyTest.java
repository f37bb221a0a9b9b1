package io.huffcodec.features.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffParameters;
import io.huffcodec.container.frame.BlockHead;
import io.huffcodec.container.frame.RecordReader;
import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecFile;
import io.huffcodec.testing.TabularText;
import io.huffcodec.testing.Wire;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A valid block whose body is 8 MiB, after a full window. No writer of ours makes one. */
class OversizeBodyTest {
  private static final int MIB = 1 << 20;

  /** Returns the segments of some bytes under a named alphabet, which fit one block. */
  private static byte[] segments(byte[] data, String alphabet) throws IOException {
    HuffParameters.Builder parameters =
        HuffParameters.builder().alphabet(Alphabet.parse(alphabet)).blockSize(4 * MIB);
    return bodyOf(Huff.compress(data, parameters));
  }

  private static byte[] bodyOf(byte[] file) throws IOException {
    BlockHead head = new BlockHead();
    new RecordReader(new ByteArrayInputStream(file), false).next(head);
    assertFalse(head.isStored() || head.isMasked());
    return Arrays.copyOfRange(file, (int) head.bodyPosition(), (int) head.endPosition());
  }

  /** Returns a group whose fifth block has these segments, and then dear zeros up to 8 MiB. */
  private static byte[] file(byte[] earlier, byte[] earlierBody, byte[] data, byte[] segments) {
    byte[] zero = Wire.of(8, 0, 1, 1, 0, 0, 0, 0, 1, 1, 0).toBytes();
    int fillers = (8 * MIB - segments.length) / zero.length;
    byte[] body = Arrays.copyOf(segments, segments.length + zero.length * fillers);
    for (int at = segments.length; at < body.length; at += zero.length) {
      System.arraycopy(zero, 0, body, at, zero.length);
    }

    SpecFile file = SpecFile.start().block(0x38, new Wire().varint(16 * MIB), earlier, earlierBody);
    for (int i = 0; i < 3; i++) {
      file.block(SpecFile.LINKED | SpecFile.MORE, new Wire(), earlier, earlierBody);
    }
    byte[] decoded = Arrays.copyOf(data, data.length + fillers);
    return file.block(SpecFile.LINKED | SpecFile.MORE, new Wire(), decoded, body)
        .block(SpecFile.LINKED, new Wire(), earlier, earlierBody)
        .end()
        .toBytes();
  }

  private static String verdict(byte[] file, int threads, int limitKib) throws IOException {
    HuffParameters.Builder parameters =
        HuffParameters.builder().threads(threads).memoryLimitKiB(limitKib);
    try (InputStream in = Huff.open(file, parameters)) {
      return in.skip(Long.MAX_VALUE) + " bytes";
    } catch (HuffLimitException refusal) {
      return "refused";
    }
  }

  @Test
  void planesWordsAndPairsAreReadOnAnyThreads() throws IOException {
    byte[] floats = Samples.floats(4 * MIB, 1);
    byte[] prose = Samples.prose(300_000, 2);
    byte[] pairs = Samples.concat(Samples.noise(600_000, 3), new byte[400_000]);
    byte[] segments = Samples.concat(segments(prose, "words"), segments(pairs, "bits:16"));
    byte[] file =
        file(floats, segments(floats, "planes:4"), Samples.concat(prose, pairs), segments);

    String expected = Huff.decompress(file).length + " bytes";
    for (int threads : new int[] {2, 4}) {
      assertEquals(expected, verdict(file, threads, -1));
    }
  }

  @Test
  void whatNeedsOver32MibIsRefusedOnAnyThreadsUnlessTheLimitAllowsIt() throws IOException {
    byte[] table =
        Samples.ascii(
            IntStream.range(0, 120_000)
                .mapToObj(row -> "%d,%d,a row of a table\n".formatted(row, row % 7))
                .collect(Collectors.joining()));
    byte[] columns = bodyOf(Huff.compress(table, TabularText.archive()));
    byte[] file = file(table, columns, table, columns);

    String expected = verdict(file, 1, 36 << 10);
    assertTrue(expected.endsWith(" bytes"));
    for (int threads : new int[] {1, 2, 4}) {
      assertEquals("refused", verdict(file, threads, -1));
      assertEquals(expected, verdict(file, threads, 128 << 10));
    }
  }
}
