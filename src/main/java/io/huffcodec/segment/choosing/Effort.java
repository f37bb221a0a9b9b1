package io.huffcodec.segment.choosing;

import static io.huffcodec.model.matches.search.SearchStrategy.HASTY_TWO_HASHES;
import static io.huffcodec.model.matches.search.SearchStrategy.LAZY_2;
import static io.huffcodec.model.matches.search.SearchStrategy.LAZY_4;
import static io.huffcodec.model.matches.search.SearchStrategy.LAZY_8;
import static io.huffcodec.model.matches.search.SearchStrategy.PRICED;
import static io.huffcodec.model.matches.search.SearchStrategy.PRICED_SHALLOW;
import static io.huffcodec.model.matches.search.SearchStrategy.SPARSE;
import static io.huffcodec.model.matches.search.SearchStrategy.TWO_HASHES;

import io.huffcodec.model.columns.planning.ColumnEffort;
import io.huffcodec.model.columns.planning.WorkBudget;
import io.huffcodec.model.matches.search.SearchStrategy;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * What one level of effort tries. Each level tries all that the one before does, on the same
 * pieces, which is what keeps it from being much larger.
 *
 * @param candidates beside those of archive mode
 * @param share a {@link Trial} samples one byte in this many
 * @param margin by what percentage a candidate may be expected to lose, and still be written
 * @param work the units of its {@link WorkBudget} for each byte of a block
 * @param columns how columns are written, in archive mode
 */
record Effort(
    Set<CandidateKind> candidates,
    SearchStrategy strategy,
    int share,
    int margin,
    int work,
    ColumnEffort columns) {
  private static final Set<CandidateKind> PLAIN = Set.of(CandidateKind.BYTES);
  private static final Set<CandidateKind> FAST =
      EnumSet.range(CandidateKind.BYTES, CandidateKind.MATCHES);
  private static final Set<CandidateKind> FINE =
      EnumSet.range(CandidateKind.BYTES, CandidateKind.PLANES);
  private static final Set<CandidateKind> ALL =
      EnumSet.range(CandidateKind.BYTES, CandidateKind.PAIRS);

  private static final List<Effort> LADDER =
      List.of(
          new Effort(PLAIN, SPARSE, 64, 15, 24, new ColumnEffort(SPARSE, SPARSE, 512, 1, false)),
          new Effort(
              FAST, SPARSE, 64, 15, 24, new ColumnEffort(SPARSE, HASTY_TWO_HASHES, 256, 1, false)),
          new Effort(
              FAST,
              HASTY_TWO_HASHES,
              64,
              15,
              24,
              new ColumnEffort(HASTY_TWO_HASHES, TWO_HASHES, 1024, 1, false)),
          new Effort(
              FINE, TWO_HASHES, 64, 15, 24, new ColumnEffort(TWO_HASHES, LAZY_2, 1024, 2, false)),
          new Effort(
              FINE, LAZY_2, 32, 25, 48, new ColumnEffort(TWO_HASHES, LAZY_2, 2048, 2, false)),
          new Effort(
              FINE, LAZY_4, 32, 25, 48, new ColumnEffort(TWO_HASHES, LAZY_4, 2048, 2, false)),
          new Effort(ALL, LAZY_8, 16, 35, 200, new ColumnEffort(LAZY_4, LAZY_8, 4096, 4, true)),
          new Effort(
              ALL,
              PRICED_SHALLOW,
              16,
              35,
              200,
              new ColumnEffort(LAZY_8, PRICED_SHALLOW, 8192, 4, true)),
          new Effort(
              ALL, PRICED, 8, 40, 600, new ColumnEffort(LAZY_8, PRICED_SHALLOW, 1 << 17, 4, true)));

  static Effort of(int level) {
    return LADDER.get(level - 1);
  }

  /** Tells whether any gain is worth its time. */
  boolean putsSizeFirst() {
    return candidates.equals(ALL);
  }
}
