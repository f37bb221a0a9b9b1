package io.huffcodec.model.matches;

/**
 * The rule by which a match changes the three recent offsets, of which it becomes the first. The
 * caller holds them, so that they stay in registers. Masks stand in for branches, since whether an
 * offset is recent cannot be predicted.
 */
public final class RecentOffsets {
  private RecentOffsets() {}

  /** Returns the number of the recent offset that equals this one, or 3 if it is new. */
  public static int source(int offset, int first, int second, int third) {
    int pastFirst = differs(offset, first);
    int pastSecond = pastFirst & differs(offset, second);
    return -(pastFirst + pastSecond + (pastSecond & differs(offset, third)));
  }

  /** Returns the second recent offset after a match. */
  public static int second(int offset, int first, int second) {
    return second ^ ((second ^ first) & differs(offset, first));
  }

  /** Returns the third recent offset after a match. */
  public static int third(int offset, int first, int second, int third) {
    return third ^ ((third ^ second) & differs(offset, first) & differs(offset, second));
  }

  private static int differs(int offset, int other) {
    return -(offset ^ other) >> 31;
  }
}
