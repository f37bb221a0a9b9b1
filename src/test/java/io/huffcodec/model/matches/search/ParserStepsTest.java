package io.huffcodec.model.matches.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffcodec.testing.Samples;
import org.junit.jupiter.api.Test;

class ParserStepsTest {
  private static final int LONGEST = 100;

  /** The array ends with the range, so a load beyond the range would throw. */
  @Test
  void aCommonLengthEndsAtTheFirstDifferenceOrWithTheRange() {
    for (int range = 1; range <= LONGEST; range++) {
      byte[] unit = Samples.noise(range, range);
      assertEquals(
          range, ParserSteps.commonLength(Samples.concat(unit, unit), 0, range, 2 * range));
      for (int changed = 0; changed < range; changed++) {
        byte[] data = Samples.concat(unit, unit);
        data[range + changed] ^= (byte) (1 << (changed % 8));
        assertEquals(changed, ParserSteps.commonLength(data, 0, range, 2 * range));
      }
    }
  }
}
