package io.huffcodec.model.columns;

import java.util.List;
import java.util.Locale;

/** The ways to hold a column, in the order of their ids. Each may nest only earlier ones. */
public enum ColumnForm {
  TEXT,
  POSITIONS,
  PICTURES,
  DICTIONARY;

  static final List<ColumnForm> BY_ID = List.of(values());

  public int id() {
    return BY_ID.indexOf(this);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
