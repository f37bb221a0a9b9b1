package io.huffcodec.model.columns.planning;

import io.huffcodec.model.matches.search.SearchStrategy;

/**
 * How hard the writer of columns tries.
 *
 * @param planes the search for matches in numbers
 * @param text the search in templates and texts
 * @param sampleSize how many values of a column are looked at to choose its form
 * @param keysTried how many keys are measured for a column, beside none
 * @param bytesForEachSampled a stretch over the sample that its cuts are tried on
 * @param cutsWritten how many of the best cuts may be written, to keep the shortest
 */
public record ColumnEffort(
    SearchStrategy planes,
    SearchStrategy text,
    int sampleSize,
    int keysTried,
    int bytesForEachSampled,
    int cutsWritten) {
  /** An estimate would lose sight of the start of a larger sample. */
  private static final int MAX_ESTIMATED = 8192;

  /** Returns how much worse than the best a cut may look on a sample, and still be written. */
  public int doubtPercent() {
    return 15 * (cutsWritten - 1);
  }

  /** Tells whether samples are written on trial, and not estimated. */
  boolean writesSamples() {
    return sampleSize > MAX_ESTIMATED;
  }
}
