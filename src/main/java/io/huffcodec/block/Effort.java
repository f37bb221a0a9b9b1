package io.huffcodec.block;

import io.huffcodec.segment.Grain;
import java.util.List;

/**
 * What one level of effort tries.
 *
 * @param grain how closely codes follow the bytes within a larger segment
 * @param trials what may replace the default's segments, in order
 */
record Effort(Grain grain, List<Trial> trials) {
  private static final Effort FAST = new Effort(Grain.FAST, List.of());
  private static final Effort FINE =
      new Effort(Grain.FINE, List.of(Trial.FINE_BYTES, Trial.PLANES));
  private static final Effort WIDE =
      new Effort(Grain.FINE, List.of(Trial.FINE_BYTES, Trial.PLANES, Trial.WORDS, Trial.PAIRS));

  private static final List<Effort> LADDER =
      List.of(FAST, FAST, FAST, FINE, FINE, FINE, WIDE, WIDE, WIDE);

  static Effort of(int level) {
    return LADDER.get(level - 1);
  }
}
