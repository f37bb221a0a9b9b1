package io.huffcodec.cli.console;

import java.util.HexFormat;
import java.util.function.Function;

/** Makes names and labels safe to print. */
public final class Escapes {
  private static final HexFormat HEX = HexFormat.of();

  private Escapes() {}

  /** Escapes what could move a terminal's cursor or reorder its text, and keeps accents. */
  public static String controls(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (Character.getType(c)) {
        case Character.CONTROL,
            Character.FORMAT,
            Character.LINE_SEPARATOR,
            Character.PARAGRAPH_SEPARATOR ->
            out.append(escape(c));
        default -> out.append(c);
      }
    }
    return out.toString();
  }

  /** Quotes a label, which holds one char for each byte, in printable ASCII. */
  public static String label(String bytes) {
    return quote(bytes, '\'', Escapes::escape);
  }

  /** Returns a JSON string in ASCII, which is valid whatever the locale. */
  public static String json(String text) {
    return quote(text, '"', Escapes::unicodeEscape);
  }

  /** Returns a Graphviz string that is drawn as the given line. Graphviz expands entities too. */
  public static String dot(String line) {
    return '"' + line.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + '"';
  }

  private static String quote(String text, char quote, Function<Character, String> unprintable) {
    StringBuilder out = new StringBuilder().append(quote);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == quote || c == '\\') {
        out.append('\\').append(c);
      } else if (c >= ' ' && c <= '~') {
        out.append(c);
      } else {
        out.append(unprintable.apply(c));
      }
    }
    return out.append(quote).toString();
  }

  private static String escape(char c) {
    return switch (c) {
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default -> c <= 0xFF ? "\\x" + HEX.toHexDigits((byte) c) : unicodeEscape(c);
    };
  }

  private static String unicodeEscape(char c) {
    return "\\u" + HEX.toHexDigits(c);
  }
}
