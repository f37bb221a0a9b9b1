package io.huffcodec.model.columns;

import java.util.List;
import java.util.Locale;

/** The ways to hold a column, in the order of their ids. Each may nest only earlier ones. */
enum Form {
  TEXT,
  POSITIONS,
  PICTURES,
  DICTIONARY;

  static final List<Form> BY_ID = List.of(values());

  int id() {
    return BY_ID.indexOf(this);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
