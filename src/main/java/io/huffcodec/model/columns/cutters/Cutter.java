package io.huffcodec.model.columns.cutters;

/**
 * Cuts text of one syntax into rows and values. It takes any bytes in linear time, and a bad cut
 * costs only size. Neighbouring samples whose cutters are equal belong to one stretch.
 */
public interface Cutter {
  /**
   * Tells {@code rows} of the values and the ends of rows in a range of its text, from left to
   * right, until the range ends or it is full. A newline stands at {@code to}, and ends no row. The
   * 8 bytes from there on can be read, but may hold anything else.
   *
   * @param parent what the names of the columns are made from
   */
  void cut(RowCollector rows, long parent, int from, int to);
}
