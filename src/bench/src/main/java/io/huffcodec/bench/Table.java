package io.huffcodec.bench;

import java.util.Locale;
import java.util.StringJoiner;

/** Prints a Markdown table row by row, as the figures come in. */
final class Table {
  Table(String title, String... columns) {
    System.out.println("\n## " + title + "\n");
    row((Object[]) columns);
    System.out.println("|---".repeat(columns.length) + "|");
  }

  void row(Object... cells) {
    StringJoiner line = new StringJoiner(" | ", "| ", " |");
    for (Object cell : cells) {
      line.add(cell instanceof Long whole ? String.format(Locale.ROOT, "%,d", whole) : "" + cell);
    }
    System.out.println(line);
  }

  static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }
}
