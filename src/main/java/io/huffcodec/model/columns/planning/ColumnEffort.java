package io.huffcodec.model.columns.planning;

import io.huffcodec.model.matches.search.SearchStrategy;

/**
 * How hard the writer of columns tries.
 *
 * @param planes the search for matches in numbers
 * @param text the search in templates and texts
 * @param sampleSize how many values of a column are looked at to choose its form
 * @param keysTried how many keys are measured for a column, beside none
 * @param writesRivals whether the second best cut is written too, and each without its inner cuts
 */
public record ColumnEffort(
    SearchStrategy planes,
    SearchStrategy text,
    int sampleSize,
    int keysTried,
    boolean writesRivals) {
  /** An estimate would lose sight of the start of a larger sample. */
  private static final int MAX_ESTIMATED = 8192;

  /** Tells whether samples are written on trial, and not estimated. */
  boolean writesSamples() {
    return sampleSize > MAX_ESTIMATED;
  }
}
