package io.huffcodec.model.matches;

import java.util.List;

/** The sequences of a matches segment, in the order in which they are stored. */
public enum MatchSequence {
  LITERALS("literals"),
  TOKENS("tokens"),
  RUN_EXTRAS("run extras"),
  LENGTH_EXTRAS("length extras"),
  OFFSET_CODES("offset codes");

  public static final List<MatchSequence> ALL = List.of(values());

  /** The spec's name. */
  public final String title;

  MatchSequence(String title) {
    this.title = title;
  }

  @SuppressWarnings("EnumOrdinal") // The spec fixes the order.
  public int index() {
    return ordinal();
  }
}
