package io.huffcodec.model.columns.cutters;

/** Lets a cutter find its places in the plain spelling of a text. The values keep their bytes. */
record RespelledCutter(Spelling spelling, Cutter plain) implements Cutter {
  @Override
  public void cut(RowCollector rows, long parent, int from, int to) {
    byte[] text = rows.text();
    rows.showStandIn(spelling.width());
    spelling.toPlain(text, 0, rows.text(), rows.length());
    plain.cut(rows, parent, 0, rows.length());
  }
}
