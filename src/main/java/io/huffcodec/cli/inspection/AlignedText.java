package io.huffcodec.cli.inspection;

import io.huffcodec.cli.console.Printer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Rows of text in aligned columns. */
final class AlignedText {
  /** The main blocks whose characters take two cells of a terminal. */
  private static final Pattern WIDE =
      Pattern.compile("[\\u2E80-\\uA4CF\\uAC00-\\uD7A3\\uF900-\\uFAFF\\uFF01-\\uFF60]");

  private final String alignments;
  private final int[] widths;
  private final List<List<String>> rows = new ArrayList<>();

  /** Takes {@code l} or {@code r} for each column, to align it left or right. */
  AlignedText(String alignments) {
    this.alignments = alignments;
    this.widths = new int[alignments.length()];
  }

  void add(Object... cells) {
    List<String> row = Arrays.stream(cells).map(String::valueOf).toList();
    for (int i = 0; i < row.size(); i++) {
      widths[i] = Math.max(widths[i], width(row.get(i)));
    }
    rows.add(row);
  }

  void print(String indent, Printer out) {
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ", indent, "");
      for (int i = 0; i < row.size(); i++) {
        String gap = " ".repeat(widths[i] - width(row.get(i)));
        line.add(alignments.charAt(i) == 'l' ? row.get(i) + gap : gap + row.get(i));
      }
      out.line(line.toString().stripTrailing());
    }
  }

  private static int width(String cell) {
    return cell.length() + (int) WIDE.matcher(cell).results().count();
  }
}
