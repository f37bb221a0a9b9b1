package io.huffcodec.cli.console;

import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/** A bar for one input, drawn only once the work has proved long. */
public final class Progress implements LongConsumer {
  private static final long FIRST_DRAW_NANOS = 1_000_000_000;
  private static final long REDRAW_NANOS = 200_000_000;
  private static final int BAR_WIDTH = 24;
  private static final int NAME_WIDTH = 16;

  private final Messages messages;
  private final String name;
  private final long total;
  private final LongSupplier clock;
  private final long start;
  private long nextDraw = FIRST_DRAW_NANOS;

  /** Without a positive total there is no bar, only the count and the speed. */
  public Progress(Messages messages, String name, long total, LongSupplier clock) {
    this.messages = messages;
    this.name = name;
    this.total = total;
    this.clock = clock;
    this.start = clock.getAsLong();
  }

  @Override
  public void accept(long done) {
    long elapsed = clock.getAsLong() - start;
    if (elapsed >= nextDraw) {
      nextDraw = elapsed + REDRAW_NANOS;
      String speed = Sizes.format((long) (done * 1e9 / elapsed)) + "/s";
      messages.showStatus(shortName() + " " + bar(done) + Sizes.format(done) + ", " + speed);
    }
  }

  private String bar(long done) {
    if (total <= 0) {
      return "";
    }
    double share = Math.min(1, (double) done / total);
    int filled = (int) (share * BAR_WIDTH);
    int percent = (int) (share * 100);
    return "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + percent + "% ";
  }

  /** A line that wraps could not be redrawn. */
  private String shortName() {
    String shown = Escapes.controls(name);
    return shown.codePointCount(0, shown.length()) <= NAME_WIDTH
        ? shown
        : "..." + shown.substring(shown.offsetByCodePoints(shown.length(), 3 - NAME_WIDTH));
  }
}
