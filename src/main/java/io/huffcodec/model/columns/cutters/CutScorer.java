package io.huffcodec.model.columns.cutters;

import io.huffcodec.model.columns.planning.ColumnsEstimator;
import io.huffcodec.model.columns.planning.WorkBudget;
import java.util.List;
import java.util.Map;

/** Estimates what a sample would take under a cut. It is reused. */
final class CutScorer {
  /** A sample flatters some cuts, so one must be this much better than one proposed earlier. */
  static final int MARGIN_PERCENT = 4;

  private static final int UNITS_FOR_A_BYTE = 8;

  /** The same at every effort, so that none chooses a worse cut than a lower one by chance. */
  private static final int BYTES_FOR_EACH_SAMPLED = 40;

  private static final int MIN_SAMPLE_BYTES = 8 << 10;

  final ColumnsEstimator estimator;
  final WorkBudget budget;

  CutScorer(WorkBudget budget) {
    this.budget = budget;
    this.estimator = new ColumnsEstimator(budget);
  }

  /** Tells whether a cut has only moved text into templates, where estimates are too kind to it. */
  static boolean flatters(RowCollector rows) {
    return rows.percentNewTemplates() > 80;
  }

  /** Returns how many bytes to sample from a text of {@code length}, which may be more than all. */
  static int sampleBytes(int length) {
    return Math.max(length / BYTES_FOR_EACH_SAMPLED, MIN_SAMPLE_BYTES);
  }

  void cut(RowCollector rows, Cutter cutter, Map<Long, Cutter> inner, List<long[]> abreast) {
    rows.cut(cutter, inner, abreast);
    budget.spend((long) UNITS_FOR_A_BYTE * rows.taken());
  }

  /**
   * Cuts what {@code rows} has loaded, and returns the estimated bytes for all of it, or gives up
   * with any size above {@code bound}.
   */
  long size(RowCollector rows, Cutter cutter, Map<Long, Cutter> inner, long bound) {
    cut(rows, cutter, inner, List.of());
    return estimator.size(rows.result(), bound) * rows.length() / Math.max(rows.taken(), 1);
  }
}
