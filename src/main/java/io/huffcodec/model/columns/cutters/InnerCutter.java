package io.huffcodec.model.columns.cutters;

/** Cuts what one value holds, without its quotes and escapes. The text must be a stand-in. */
record InnerCutter(Cutter content) implements Cutter {
  @Override
  public void cut(RowCollector rows, long parent, int from, int to) {
    byte[] text = rows.text();
    byte quote = text[from];
    boolean isQuoted = (quote == '"' || quote == '\'') && to - from > 1 && text[to - 1] == quote;
    int start = isQuoted ? from + 1 : from;
    int end = isQuoted ? to - 1 : to;
    if (isQuoted) {
      Quotes.unescape(text, start, end, quote);
    }
    text[end] = '\n';
    content.cut(rows, parent, start, end);
  }
}
