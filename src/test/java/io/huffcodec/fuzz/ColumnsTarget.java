package io.huffcodec.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.huffcodec.HuffDecompressor;
import io.huffcodec.HuffParameters;
import io.huffcodec.container.frame.Repair;
import io.huffcodec.format.HuffException;
import io.huffcodec.model.trained.TrainedCode;
import io.huffcodec.support.report.ColumnReport;
import io.huffcodec.support.report.SegmentReport;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecColumns;
import io.huffcodec.testing.SpecFile;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Puts a sound frame around a columns segment, so that every input reaches its reader. */
final class ColumnsTarget {
  private static final byte COLUMNS = 0x0A;

  // In a file of one block, so that fixtures serve as seeds.
  private static final int LEAST_BEFORE_SEGMENT = 17;
  private static final int BYTES_AFTER_SEGMENT = 6;

  private static final SpecColumns EARLIER =
      SpecColumns.of(List.of("earlier {1} {2}", "rows {2} {1}", "earlier {1} {2}"))
          .column(SpecColumns.dictionary(SpecColumns.OWN, SpecColumns.POSITIONS), "a", "bc", "a")
          .column(SpecColumns.pictures(SpecColumns.byIdOf(1), 0, 1), "123", "4.5", "678");
  private static final byte[] EARLIER_DATA = Samples.ascii(EARLIER.decoded());
  private static final byte[] EARLIER_FILE =
      SpecFile.of(EARLIER_DATA, EARLIER.toWire(EARLIER_DATA.length));

  private ColumnsTarget() {}

  /** The outcome must not depend on what the reader has read before, or on who listens. */
  static void run(byte[] input, TrainedCode code) throws IOException {
    int start = LEAST_BEFORE_SEGMENT;
    int end = input.length - BYTES_AFTER_SEGMENT;
    while (start < end && input[start] != COLUMNS) {
      start++;
    }
    if (end - start < 3) {
      return;
    }
    byte[] body = Arrays.copyOfRange(input, start, end);
    int length = body[1] >= 0 ? body[1] : (body[1] & 0x7F) | ((body[2] & 0x7F) << 7);
    byte[] file =
        Repair.checks(SpecFile.start().block(0, new byte[length], body).end().toBytes(), code);
    byte[] later = Samples.concat(EARLIER_FILE, file);
    byte[] data;
    try {
      data = new HuffDecompressor().decompress(file);
    } catch (HuffException refused) {
      assertThrows(refused.getClass(), () -> Huff.decompress(later));
      return;
    }
    assertArrayEquals(
        Samples.concat(EARLIER_DATA, data),
        Huff.decompress(later, HuffParameters.builder().memoryLimitKiB(2048)));
    SegmentReport segment = Huff.segments(file).get(0);
    assertEquals(length, segment.columns().stream().mapToInt(ColumnReport::length).sum());
  }
}
