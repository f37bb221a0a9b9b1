package io.huffcodec.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffcodec.HuffParameters;
import io.huffcodec.container.frame.Repair;
import io.huffcodec.model.sorting.BlockSorter;
import io.huffcodec.model.trained.TrainedCode;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Outcome;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecFile;
import io.huffcodec.testing.SpecSorted;
import java.io.IOException;
import java.util.Arrays;

/** Any bytes must sort as the spec says and come back, and any damage to that must be refused. */
final class SortedTarget {
  private SortedTarget() {}

  /**
   * The first four bytes say where to damage the segment, and how. The rest, twice, is its text.
   */
  static void run(byte[] input, TrainedCode code) throws IOException {
    if (input.length < 5) {
      return;
    }
    byte[] half = Arrays.copyOfRange(input, 4, Math.min(input.length, 600));
    byte[] text = Samples.concat(half, half, half);
    SpecSorted expected = new SpecSorted(text);
    BlockSorter sorter = new BlockSorter();
    sorter.sort(text, 0, text.length);
    assertEquals(expected.starts[0], sorter.startRow(0));
    int total = 0;
    for (int i = 0; i < expected.sequences.size(); i++) {
      BitWriter sequence = sorter.sequence(i);
      total += sequence.position();
      assertEquals(
          expected.sequences.get(i).toString(),
          new String(sequence.array(), 0, sequence.position(), ISO_8859_1));
    }
    byte[] body = expected.toWire().toBytes();
    if (total <= text.length) {
      assertArrayEquals(text, Huff.decompress(framed(text, body)));
    }

    body[1 + (input[0] & 0xFF) % (body.length - 1)] ^= input[1];
    body[body.length - 1 - (input[2] & 0xFF) % (body.length - 1)] ^= input[3];
    byte[] file = Repair.checks(framed(text, body), code);
    HuffParameters.Builder parameters = HuffParameters.builder();
    assertEquals(Outcome.ofStream(file, parameters), Outcome.ofPushing(file, parameters, () -> 7));
  }

  private static byte[] framed(byte[] text, byte[] body) {
    return SpecFile.start().block(0, text, body).end().toBytes();
  }
}
