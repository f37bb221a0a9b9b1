package io.huffcodec.model.columns;

import io.huffcodec.model.matches.Strategy;

/**
 * How hard the writer of columns tries.
 *
 * @param planes the search for matches in numbers
 * @param text the search in templates and texts
 * @param sampleSize how many values of a column are looked at to choose its form
 * @param keysTried how many keys are measured for a column, beside none
 */
public record Care(Strategy planes, Strategy text, int sampleSize, int keysTried) {
  /** An estimate would lose sight of the start of a larger sample. */
  private static final int MAX_ESTIMATED = 8192;

  /** Tells whether samples are written on trial, and not estimated. */
  boolean writesSamples() {
    return sampleSize > MAX_ESTIMATED;
  }
}
