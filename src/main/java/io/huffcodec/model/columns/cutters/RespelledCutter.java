package io.huffcodec.model.columns.cutters;

import io.huffcodec.model.columns.Table;

/** Lets a cutter find its places in the plain spelling of a text. The values keep their bytes. */
record RespelledCutter(Spelling spelling, Cutter plain) implements Cutter {
  @Override
  public void cut(Table table) {
    byte[] text = table.text();
    table.showStandIn(spelling.width());
    spelling.toPlain(text, 0, table.text(), table.length());
    plain.cut(table);
  }
}
