package io.huffcodec.cli;

import java.io.PrintStream;

/** Standard error: whole lines, and below them one status line that is redrawn. */
final class Messages {
  private final PrintStream err;
  private int statusWidth;

  Messages(PrintStream err) {
    this.err = err;
  }

  /** Prints one line, whatever characters the names in it hold. */
  void print(String message) {
    clearStatus();
    err.println("huff: " + Escapes.controls(message));
  }

  void showStatus(String status) {
    err.print("\r" + status + " ".repeat(Math.max(0, statusWidth - status.length())));
    err.flush();
    statusWidth = Math.max(statusWidth, status.length());
  }

  void clearStatus() {
    if (statusWidth > 0) {
      err.print("\r" + " ".repeat(statusWidth) + "\r");
      err.flush();
      statusWidth = 0;
    }
  }
}
