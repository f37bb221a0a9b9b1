package io.huffcodec.block;

import io.huffcodec.matches.Strategy;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * What one level of effort tries. Each level tries all that the one before does, on the same
 * windows, which is what keeps it from being much larger.
 *
 * @param strategy the search for matches, if they are among the trials
 * @param putsSizeFirst whether any gain is worth its time
 */
record Effort(Strategy strategy, Set<Trial> trials, boolean putsSizeFirst) {
  private static final Set<Trial> PLAIN = Set.of(Trial.BYTES);
  private static final Set<Trial> FAST = EnumSet.range(Trial.MATCHES, Trial.BYTES);
  private static final Set<Trial> FINE = EnumSet.range(Trial.DIFFERENCES, Trial.PLANES);
  private static final Set<Trial> ALL = EnumSet.allOf(Trial.class);

  private static final List<Effort> LADDER =
      List.of(
          new Effort(Strategy.SPARSE, PLAIN, false),
          new Effort(Strategy.SPARSE, FAST, false),
          new Effort(Strategy.HASTY_TWO_HASHES, FAST, false),
          new Effort(Strategy.TWO_HASHES, FINE, false),
          new Effort(Strategy.LAZY_2, FINE, false),
          new Effort(Strategy.LAZY_4, FINE, false),
          new Effort(Strategy.LAZY_8, ALL, true),
          new Effort(Strategy.PRICED_SHALLOW, ALL, true),
          new Effort(Strategy.PRICED, ALL, true));

  static Effort of(int level) {
    return LADDER.get(level - 1);
  }
}
