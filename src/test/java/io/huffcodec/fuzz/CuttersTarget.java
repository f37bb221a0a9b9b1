package io.huffcodec.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.huffcodec.model.columns.cutters.Cutter;
import io.huffcodec.model.columns.cutters.ForcedCuts;
import io.huffcodec.model.columns.cutters.RowCollector;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.TabularText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;

/** Whatever a cutter makes of any bytes, the reader of columns must give them back. */
final class CuttersTarget {
  private static final int MOST_BYTES = 16 << 10;
  private static final int CHOICES = 4;

  private CuttersTarget() {}

  /**
   * The first bytes choose the cutter, the count of rows, the refinements and the spelling. The
   * rest is a row.
   */
  static void run(byte[] input) throws IOException {
    if (input.length <= CHOICES) {
      return;
    }
    Cutter cutter = ForcedCuts.CUTTERS.get((input[0] & 0xFF) % ForcedCuts.CUTTERS.size());
    byte[] rows = rowsLike(Arrays.copyOfRange(input, CHOICES, input.length), 1 + (input[1] & 0x7F));
    int refinements = input[2] & 0xFF;
    int spelling = (input[3] & 0x7F) % ForcedCuts.SPELLINGS;
    // Bytes that were never in the spelling must come back too.
    byte[] data = input[3] < 0 ? rows : ForcedCuts.respell(rows, spelling);
    ForcedCuts.assertComesBack(new RowCollector(), data, cutter, spelling, refinements);
    if (refinements >= 224) {
      // The whole writer is slower, but runs the detectors and the trials.
      byte[] file = Huff.compress(data, TabularText.archive().effort(2 + refinements % 8));
      assertArrayEquals(data, Huff.decompress(file));
    }
  }

  /** Repeats a row, in which 0 and 1 are digits of its number, and 9 and z are left to chance. */
  private static byte[] rowsLike(byte[] row, int count) {
    Random random = new Random(count);
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    for (int i = 0; i < count && rows.size() < MOST_BYTES; i++) {
      for (int at = 0; at < Math.min(row.length, MOST_BYTES); at++) {
        rows.write(
            switch (row[at]) {
              case '0' -> '0' + i % 10;
              case '1' -> '0' + i / 10 % 10;
              case '9' -> '0' + random.nextInt(10);
              case 'z' -> "ab,\" \1".charAt(random.nextInt(1 + count % 6));
              default -> row[at];
            });
      }
    }
    return rows.toByteArray();
  }
}
