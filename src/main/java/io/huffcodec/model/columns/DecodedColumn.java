package io.huffcodec.model.columns;

import java.util.Arrays;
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

  /** Copies a dictionary's ids {@link #inRow in} some rows, and returns how many of them differ. */
  int copyIds(int rows, ValueStore store, char[] target) {
    int[] ids = store.values;
    int own = Math.min(rows, count);
    for (int row = 0; row < own; row++) {
      target[row] = (char) ids[first + row];
    }
    Arrays.fill(target, own, rows, target[own - 1]);
    if (own == count && entries != null) {
      return entries.count;
    }
    // Ids are numbered by first use.
    int highest = 0;
    for (int row = 0; row < own; row++) {
      highest = Math.max(highest, target[row]);
    }
    return highest + 1;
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
