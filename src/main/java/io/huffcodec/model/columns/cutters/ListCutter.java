package io.huffcodec.model.columns.cutters;

/** Cuts a value such as {@code 0/1:27,13} at its separators, with a column for each place. */
final class ListCutter implements Cutter {
  static final ListCutter ITEMS = new ListCutter(":,;/| ");
  static final ListCutter ADDRESS = new ListCutter("/?&#");

  /** Later places share the last column. */
  private static final int MAX_PLACE = 12;

  private final boolean[] isSeparator = new boolean[256];

  private ListCutter(String separators) {
    (separators + "\n").chars().forEach(separator -> isSeparator[separator] = true);
  }

  @Override
  public void cut(RowCollector rows, long parent, int from, int to) {
    byte[] text = rows.text();
    for (int at = from, place = 0; at <= to && !rows.isFull(); at++) {
      int start = at;
      while (!isSeparator[text[at] & 0xFF]) {
        at++;
      }
      rows.value(parent + Math.min(place++, MAX_PLACE), start, at);
    }
  }
}
