package io.huffcodec.cli.inspection;

import io.huffcodec.cli.console.Printer;
import io.huffcodec.cli.console.StandardStreams;
import io.huffcodec.support.report.ColumnReport;
import java.util.Comparator;
import java.util.List;

/** Prints a line for each column of a segment, in the order of the row. */
final class ColumnsText {
  private ColumnsText() {}

  static void print(List<ColumnReport> columns, String indent, Printer out) {
    Excerpts excerpts = new Excerpts(StandardStreams.textCharset());
    AlignedText lines = new AlignedText("rrrrrll");
    lines.add("column", "values", "bytes", "coded", "before", "sample", "form");
    for (ColumnReport column :
        columns.stream().sorted(Comparator.comparingInt(ColumnReport::place)).toList()) {
      boolean isRows = column.number() == 0;
      // All values may start with the same part of a character, which is then fixed text.
      String both = column.before() + column.sample();
      int split = Excerpts.characterStart(both, column.before().length());
      lines.add(
          isRows ? "rows" : column.number(),
          column.count(),
          column.length(),
          column.codedLength(),
          isRows ? "" : excerpts.end(both.substring(0, split)),
          isRows ? "" : excerpts.start(both.substring(split)),
          column.form());
    }
    lines.print(indent, out);
  }
}
