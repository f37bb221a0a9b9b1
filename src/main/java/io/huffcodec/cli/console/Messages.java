package io.huffcodec.cli.console;

import java.io.PrintStream;

/** Standard error: whole lines, and below them one status line that is redrawn. */
public final class Messages {
  /** A terminal echoes Ctrl-C as two characters after the status. */
  static final int ECHO_WIDTH = 2;

  private final String command;
  private final PrintStream err;
  private boolean warns = true;
  private int statusWidth;
  private boolean clearsOnExit;
  private boolean exiting;

  public Messages(PrintStream err) {
    this("huff", err);
  }

  /** Each line starts with the name of the {@code command}. */
  public Messages(String command, PrintStream err) {
    this.command = command;
    this.err = err;
  }

  /** Prints one line, whatever characters the names in it hold. */
  public synchronized void print(String message) {
    clearStatus();
    err.println(command + ": " + Escapes.controls(message));
  }

  public void warn(String message) {
    if (warns) {
      print(message);
    }
  }

  /** Warns that {@code zeros} bytes of padding followed the last member, unless that is 0. */
  public void warnOfPadding(String name, long zeros) {
    if (zeros > 0) {
      String amount = zeros == 1 ? "1 zero byte" : zeros + " zero bytes";
      warn(name + ": skipped " + amount + " of padding at the end");
    }
  }

  public void silenceWarnings() {
    warns = false;
  }

  synchronized void showStatus(String status) {
    if (!clearsOnExit) {
      clearOnExit();
    }
    if (!exiting) {
      int width = Terminal.width(status);
      err.print("\r" + status + " ".repeat(Math.max(0, statusWidth - width)));
      err.flush();
      statusWidth = Math.max(statusWidth, width);
    }
  }

  public synchronized void clearStatus() {
    if (statusWidth > 0) {
      err.print("\r" + " ".repeat(statusWidth + (exiting ? ECHO_WIDTH : 0)) + "\r");
      err.flush();
      statusWidth = 0;
    }
  }

  private void clearOnExit() {
    clearsOnExit = true;
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(this::exit));
    } catch (IllegalStateException alreadyExiting) {
      exiting = true;
    }
  }

  private synchronized void exit() {
    exiting = true;
    clearStatus();
  }
}
