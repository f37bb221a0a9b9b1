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
import io.huffcodec.model.matches.search.SearchStrategy;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * What one level of effort tries. Each level tries all that the one before does, on the same
 * pieces, which is what keeps it from being much larger.
 *
 * @param strategy the search for matches, if they are among the candidates
 * @param putsSizeFirst whether any gain is worth its time
 * @param columns how columns are written, in archive mode
 */
record Effort(
    SearchStrategy strategy,
    Set<CandidateKind> candidates,
    boolean putsSizeFirst,
    ColumnEffort columns) {
  private static final Set<CandidateKind> PLAIN = Set.of(CandidateKind.BYTES);
  private static final Set<CandidateKind> FAST =
      EnumSet.range(CandidateKind.MATCHES, CandidateKind.BYTES);
  private static final Set<CandidateKind> FINE =
      EnumSet.range(CandidateKind.DIFFERENCES, CandidateKind.PLANES);
  private static final Set<CandidateKind> ALL = EnumSet.allOf(CandidateKind.class);

  private static final List<Effort> LADDER =
      List.of(
          new Effort(SPARSE, PLAIN, false, new ColumnEffort(SPARSE, SPARSE, 512, 1, 64, 1)),
          new Effort(
              SPARSE, FAST, false, new ColumnEffort(SPARSE, HASTY_TWO_HASHES, 256, 1, 64, 1)),
          new Effort(
              HASTY_TWO_HASHES,
              FAST,
              false,
              new ColumnEffort(HASTY_TWO_HASHES, TWO_HASHES, 1024, 1, 48, 1)),
          new Effort(TWO_HASHES, FINE, false, new ColumnEffort(TWO_HASHES, LAZY_2, 1024, 2, 40, 1)),
          new Effort(LAZY_2, FINE, false, new ColumnEffort(TWO_HASHES, TWO_HASHES, 1024, 2, 40, 1)),
          new Effort(LAZY_4, FINE, false, new ColumnEffort(TWO_HASHES, LAZY_2, 2048, 2, 24, 1)),
          new Effort(LAZY_8, ALL, true, new ColumnEffort(LAZY_4, LAZY_8, 4096, 4, 16, 2)),
          new Effort(
              PRICED_SHALLOW, ALL, true, new ColumnEffort(LAZY_8, PRICED_SHALLOW, 8192, 4, 16, 2)),
          new Effort(
              PRICED, ALL, true, new ColumnEffort(LAZY_8, PRICED_SHALLOW, 1 << 17, 4, 8, 2)));

  static Effort of(int level) {
    return LADDER.get(level - 1);
  }
}
