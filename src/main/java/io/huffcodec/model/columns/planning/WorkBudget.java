package io.huffcodec.model.columns.planning;

/**
 * Bounds what the trials of one block's columns may cost. Once it is spent, choices are made in
 * haste, so that no shape of input is much slower than the usual. Work is counted and not timed, so
 * that the same input gives the same bytes. A unit is about a nanosecond.
 */
public final class WorkBudget {
  private long left;

  public void refill(long units) {
    left = units;
  }

  public void spend(long units) {
    left -= units;
  }

  public boolean isSpent() {
    return left < 0;
  }
}
