package io.huffcodec.segment.choosing;

import static io.huffcodec.model.matches.Strategy.HASTY_TWO_HASHES;
import static io.huffcodec.model.matches.Strategy.LAZY_2;
import static io.huffcodec.model.matches.Strategy.LAZY_4;
import static io.huffcodec.model.matches.Strategy.LAZY_8;
import static io.huffcodec.model.matches.Strategy.PRICED;
import static io.huffcodec.model.matches.Strategy.PRICED_SHALLOW;
import static io.huffcodec.model.matches.Strategy.SPARSE;
import static io.huffcodec.model.matches.Strategy.TWO_HASHES;

import io.huffcodec.model.columns.Care;
import io.huffcodec.model.matches.Strategy;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * What one level of effort tries. Each level tries all that the one before does, on the same
 * windows, which is what keeps it from being much larger.
 *
 * @param strategy the search for matches, if they are among the trials
 * @param putsSizeFirst whether any gain is worth its time
 * @param care how columns are written, in archive mode
 */
record Effort(Strategy strategy, Set<Trial> trials, boolean putsSizeFirst, Care care) {
  private static final Set<Trial> PLAIN = Set.of(Trial.BYTES);
  private static final Set<Trial> FAST = EnumSet.range(Trial.MATCHES, Trial.BYTES);
  private static final Set<Trial> FINE = EnumSet.range(Trial.DIFFERENCES, Trial.PLANES);
  private static final Set<Trial> ALL = EnumSet.allOf(Trial.class);

  private static final List<Effort> LADDER =
      List.of(
          new Effort(SPARSE, PLAIN, false, new Care(SPARSE, SPARSE, 512, 1)),
          new Effort(SPARSE, FAST, false, new Care(SPARSE, HASTY_TWO_HASHES, 256, 1)),
          new Effort(
              HASTY_TWO_HASHES, FAST, false, new Care(HASTY_TWO_HASHES, TWO_HASHES, 1024, 1)),
          new Effort(TWO_HASHES, FINE, false, new Care(TWO_HASHES, LAZY_2, 1024, 2)),
          new Effort(LAZY_2, FINE, false, new Care(LAZY_2, LAZY_4, 2048, 2)),
          new Effort(LAZY_4, FINE, false, new Care(LAZY_4, LAZY_8, 4096, 4)),
          new Effort(LAZY_8, ALL, true, new Care(LAZY_8, PRICED_SHALLOW, 8192, 4)),
          new Effort(
              PRICED_SHALLOW, ALL, true, new Care(PRICED_SHALLOW, PRICED_SHALLOW, 1 << 15, 4)),
          new Effort(PRICED, ALL, true, new Care(PRICED, PRICED, 1 << 17, 4)));

  static Effort of(int level) {
    return LADDER.get(level - 1);
  }
}
