package io.huffcodec.model.columns;

import org.jspecify.annotations.Nullable;

/**
 * A column that has been read.
 *
 * @param first where its slices start among the values of the {@link Store}, or a dictionary's ids
 * @param entries those of a dictionary, or the distinct pictures
 */
record Stored(Form form, int key, int first, int count, @Nullable Stored entries) {
  /** Returns the slice or id in a row, or the last one if the column ends before. */
  int inRow(int row, Store store) {
    return store.values[first + Math.min(row, count - 1)];
  }

  int sliceInRow(int row, Store store) {
    int held = inRow(row, store);
    return form == Form.DICTIONARY && entries != null ? store.values[entries.first + held] : held;
  }

  /** Describes the form, such as {@code dictionary by column 2, of text}. */
  String describe() {
    String by =
        switch (key) {
          case Key.NONE -> "";
          case Key.PREVIOUS -> " by the value before";
          case Key.OWN -> form == Form.PICTURES ? " by picture" : " by succession";
          default ->
              (Key.isId(key) ? " by " : " near ")
                  + (Key.column(key) == 0 ? "template" : "column " + Key.column(key));
        };
    return form
        + by
        + (form == Form.DICTIONARY && entries != null ? ", of " + entries.describe() : "");
  }
}
