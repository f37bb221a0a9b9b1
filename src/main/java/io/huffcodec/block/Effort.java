package io.huffcodec.block;

import io.huffcodec.matches.Strategy;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * What one level of effort tries. Each level tries all that the one before does, on the same
 * windows, which is what keeps it from being larger.
 *
 * @param strategy the search for matches, if they are among the trials
 * @param blockSize the default where matches are tried, which is how far back they can reach
 */
record Effort(Strategy strategy, int blockSize, Set<Trial> trials) {
  private static final Set<Trial> PLAIN = Set.of(Trial.BYTES);
  private static final Set<Trial> FAST = EnumSet.range(Trial.MATCHES, Trial.BYTES);
  private static final Set<Trial> FINE = EnumSet.range(Trial.DIFFERENCES, Trial.PLANES);
  private static final Set<Trial> ALL = EnumSet.allOf(Trial.class);

  private static final List<Effort> LADDER =
      List.of(
          new Effort(Strategy.SPARSE, BlockEncoder.WINDOW, PLAIN),
          new Effort(Strategy.SPARSE, FAST),
          new Effort(Strategy.DENSE, FAST),
          new Effort(Strategy.TWO_HASHES, FINE),
          new Effort(Strategy.LAZY_2, FINE),
          new Effort(Strategy.LAZY_4, FINE),
          new Effort(Strategy.LAZY_8, ALL),
          new Effort(Strategy.PRICED_SHALLOW, ALL),
          new Effort(Strategy.PRICED, ALL));

  private Effort(Strategy strategy, Set<Trial> trials) {
    this(strategy, strategy.blockSize(), trials);
  }

  static Effort of(int level) {
    return LADDER.get(level - 1);
  }
}
