package io.huffcodec.model.columns;

import org.jspecify.annotations.Nullable;

/**
 * A column that has been read.
 *
 * @param first where its slices start among the values of the {@link ValueStore}, or a dictionary's
 *     ids
 * @param entries those of a dictionary, or the distinct pictures
 */
record DecodedColumn(
    ColumnForm form, int key, int first, int count, @Nullable DecodedColumn entries) {
  /** Returns the slice or id in a row, or the last one if the column ends before. */
  int inRow(int row, ValueStore store) {
    return store.values[first + Math.min(row, count - 1)];
  }

  int sliceInRow(int row, ValueStore store) {
    int held = inRow(row, store);
    return form == ColumnForm.DICTIONARY && entries != null
        ? store.values[entries.first + held]
        : held;
  }

  /** Describes the form, such as {@code dictionary by column 2, of text}. */
  String describe() {
    String by =
        switch (key) {
          case ColumnKey.NONE -> "";
          case ColumnKey.PREVIOUS -> " by the value before";
          case ColumnKey.OWN -> form == ColumnForm.PICTURES ? " by picture" : " by succession";
          default ->
              (ColumnKey.isId(key) ? " by " : " near ")
                  + (ColumnKey.column(key) == 0 ? "template" : "column " + ColumnKey.column(key));
        };
    return form
        + by
        + (form == ColumnForm.DICTIONARY && entries != null ? ", of " + entries.describe() : "");
  }
}
