package io.huffcodec.cli.console;

import java.io.PrintStream;

/** Standard error: whole lines, and below them one status line that is redrawn. */
public final class Messages {
  private final PrintStream err;
  private int statusWidth;

  public Messages(PrintStream err) {
    this.err = err;
  }

  /** Prints one line, whatever characters the names in it hold. */
  public void print(String message) {
    clearStatus();
    err.println("huff: " + Escapes.controls(message));
  }

  void showStatus(String status) {
    err.print("\r" + status + " ".repeat(Math.max(0, statusWidth - status.length())));
    err.flush();
    statusWidth = Math.max(statusWidth, status.length());
  }

  public void clearStatus() {
    if (statusWidth > 0) {
      err.print("\r" + " ".repeat(statusWidth) + "\r");
      err.flush();
      statusWidth = 0;
    }
  }
}
