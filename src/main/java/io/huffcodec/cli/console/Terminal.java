package io.huffcodec.cli.console;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** Widths on the screen behind standard error. */
public final class Terminal {
  private static final int USUAL_COLUMNS = 80;
  private static final int FIRST_WIDE_CHARACTER = 0x1100;

  private Terminal() {}

  /** Starts a process, since Java cannot ask a terminal for its size. */
  public static int columns() {
    String columns = askStty();
    if (!isWidth(columns)) {
      columns = Objects.requireNonNullElse(System.getenv("COLUMNS"), "");
    }
    return isWidth(columns) ? Integer.parseInt(columns) : USUAL_COLUMNS;
  }

  /** Returns the most columns that a text can take. */
  static int width(String text) {
    return text.codePoints().map(character -> character < FIRST_WIDE_CHARACTER ? 1 : 2).sum();
  }

  private static String askStty() {
    ProcessBuilder stty =
        new ProcessBuilder("sh", "-c", "stty size <&2 2>/dev/null")
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    try (InputStream answer = stty.start().getInputStream()) {
      String rowsAndColumns = new String(answer.readAllBytes(), US_ASCII).strip();
      return rowsAndColumns.substring(rowsAndColumns.indexOf(' ') + 1);
    } catch (IOException noShell) {
      return "";
    }
  }

  private static boolean isWidth(String text) {
    return text.matches("[1-9][0-9]{0,4}");
  }
}
