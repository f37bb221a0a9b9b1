package io.huffcodec.cli.console;

import java.util.function.IntSupplier;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/** A bar for one input, drawn only once the work has taken a second. */
public final class Progress implements LongConsumer {
  private static final long FIRST_DRAW_NANOS = 1_000_000_000;
  private static final long REDRAW_NANOS = 200_000_000;
  private static final long MEASURE_NANOS = 1_000_000_000;
  private static final int BAR_WIDTH = 24;
  private static final int MIN_BAR_WIDTH = 8;
  private static final int NAME_WIDTH = 16;

  private final Messages messages;
  private final String name;
  private final long total;
  private final LongSupplier clock;
  private final IntSupplier columns;
  private final long start;
  private long nextDraw = FIRST_DRAW_NANOS;
  private long nextMeasure;
  private int room;

  /** If {@code total} is 0 or less, there is no bar, only the count and the speed. */
  public Progress(
      Messages messages, String name, long total, LongSupplier clock, IntSupplier columns) {
    this.messages = messages;
    this.name = name;
    this.total = total;
    this.clock = clock;
    this.columns = columns;
    this.start = clock.getAsLong();
  }

  @Override
  public void accept(long done) {
    long elapsed = clock.getAsLong() - start;
    if (elapsed >= nextDraw) {
      nextDraw = elapsed + REDRAW_NANOS;
      if (elapsed >= nextMeasure) {
        nextMeasure = elapsed + MEASURE_NANOS;
        // A line that wraps cannot be redrawn, and some terminals wrap at the last column.
        room = Math.max(0, columns.getAsInt() - 1 - Messages.ECHO_WIDTH);
      }
      messages.showStatus(line(done, elapsed));
    }
  }

  /** To fit a narrow screen, drops the bar first, then the speed, the count and the name. */
  private String line(long done, long elapsed) {
    String label = shortName() + " ";
    String count = Sizes.format(done);
    String speed = ", " + Sizes.format((long) (done * 1e9 / elapsed)) + "/s";
    if (total <= 0) {
      return firstThatFits(label + count + speed, label + count, count);
    }
    double share = Math.min(1, (double) done / total);
    String percent = (int) (share * 100) + "%";
    String amount = percent + " " + count;
    int barRoom = room - Terminal.width(label + "[] " + amount + speed);
    String bar = barRoom < MIN_BAR_WIDTH ? "" : bar(share, Math.min(barRoom, BAR_WIDTH));
    return firstThatFits(label + bar + amount + speed, label + amount, label + percent, percent);
  }

  private String firstThatFits(String... lines) {
    for (String line : lines) {
      if (Terminal.width(line) <= room) {
        return line;
      }
    }
    return "";
  }

  private static String bar(double share, int width) {
    int filled = (int) (share * width);
    return "[" + "#".repeat(filled) + "-".repeat(width - filled) + "] ";
  }

  private String shortName() {
    String shown = Escapes.controls(name);
    return shown.codePointCount(0, shown.length()) <= NAME_WIDTH
        ? shown
        : "..." + shown.substring(shown.offsetByCodePoints(shown.length(), 3 - NAME_WIDTH));
  }
}
