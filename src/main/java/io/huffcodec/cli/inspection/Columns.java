package io.huffcodec.cli.inspection;

import io.huffcodec.cli.console.Printer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Rows of text in aligned columns. */
final class Columns {
  private final String alignments;
  private final int[] widths;
  private final List<List<String>> rows = new ArrayList<>();

  /** Takes {@code l} or {@code r} for each column, to align it left or right. */
  Columns(String alignments) {
    this.alignments = alignments;
    this.widths = new int[alignments.length()];
  }

  void add(Object... cells) {
    List<String> row = Arrays.stream(cells).map(String::valueOf).toList();
    for (int i = 0; i < row.size(); i++) {
      widths[i] = Math.max(widths[i], row.get(i).length());
    }
    rows.add(row);
  }

  void print(String indent, Printer out) {
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ", indent, "");
      for (int i = 0; i < row.size(); i++) {
        String gap = " ".repeat(widths[i] - row.get(i).length());
        line.add(alignments.charAt(i) == 'l' ? row.get(i) + gap : gap + row.get(i));
      }
      out.line(line.toString().stripTrailing());
    }
  }
}
