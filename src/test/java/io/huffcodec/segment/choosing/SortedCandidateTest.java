package io.huffcodec.segment.choosing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.PayloadLayout;
import io.huffcodec.segment.SequenceWriter;
import io.huffcodec.segment.SortedSegment;
import io.huffcodec.segment.WritingStyle;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.testing.Samples;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SortedCandidateTest {
  /** With too low an estimate, such a table would be sorted in vain, at five times its cost. */
  @Test
  void randomFieldsAreNotExpectedToGainMuchFromLength() {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder();
    while (rows.length() < 1_000_000) {
      rows.append(
          "%d,%d,host%d\n".formatted(random.nextInt(9999), random.nextInt(), random.nextInt(40)));
    }
    byte[] table = Samples.ascii(rows.toString());
    WritingStyle style = new WritingStyle(HeaderFormat.AUTO, PayloadLayout.AUTO);
    SortedSegment.Writer writer = new SortedSegment.Writer(new SequenceWriter(style));
    Candidate sorted = new SortedCandidate(() -> writer, null);
    Sample sample = new Sample();
    sample.take(table, 0, table.length, 64);

    BitWriter whole = new BitWriter();
    sorted.tryWrite(table, 0, table.length, whole);
    double bits = (double) whole.position();
    assertEquals(bits, (double) sorted.estimate(sample), 0.15 * bits);
  }
}
