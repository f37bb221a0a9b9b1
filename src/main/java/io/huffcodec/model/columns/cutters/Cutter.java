package io.huffcodec.model.columns.cutters;

import io.huffcodec.model.columns.Table;

/**
 * Cuts text of one syntax into rows and values. It takes any bytes in linear time, and a bad cut
 * costs only size. Cutters that are equal take their text for the same table.
 */
public interface Cutter {
  /** Tells the table of its values and rows, until the text ends or the table is full. */
  void cut(Table table);
}
