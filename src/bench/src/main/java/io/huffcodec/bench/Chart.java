package io.huffcodec.bench;

import io.huffcodec.bench.Comparison.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Draws size against speed as SVG, with a panel for encoding and one for decoding. */
final class Chart {
  private static final int PANEL = 420;
  private static final int LEFT = 60;
  private static final int PLOT_WIDTH = 330;
  private static final int TOP = 30;
  private static final int PLOT_HEIGHT = 260;

  private final StringBuilder svg = new StringBuilder();

  private Chart() {}

  static void write(List<Result> results, Path file) throws IOException {
    Chart chart = new Chart();
    chart.svg.append(
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="840" height="340" \
        font-family="sans-serif" font-size="12">
        <rect width="840" height="340" fill="white"/>
        """);
    chart.panel(0, "encode", results, Result::encode);
    chart.panel(PANEL, "decode", results, Result::decode);
    Files.writeString(file, chart.svg.append("</svg>\n"));
  }

  private void panel(int at, String title, List<Result> results, ToDoubleFunction<Result> speed) {
    text(at + LEFT, 18, "start", "black", "size over original (lower is smaller)");
    for (int rate = 10; rate <= 10_000; rate *= 10) {
      line(at + x(rate), y(0), at + x(rate), y(1));
      text(at + x(rate), y(0) + 16, "middle", "black", Table.fixed(rate, 0));
    }
    for (int fifths = 0; fifths <= 5; fifths++) {
      double size = fifths / 5.0;
      line(at + x(10), y(size), at + x(10_000), y(size));
      text(at + LEFT - 6, y(size) + 4, "end", "black", Table.fixed(size, 1));
    }
    text(at + LEFT + PLOT_WIDTH / 2, y(0) + 36, "middle", "black", title + ", MB/s");
    for (Result result : results) {
      boolean ours = result.codec().startsWith(Codec.HUFF);
      String colour = ours ? "#c2410c" : "#475569";
      int x = at + x(speed.applyAsDouble(result));
      int y = y((double) result.bytes() / result.plainBytes());
      svg.append("<circle cx=\"%s\" cy=\"%s\" r=\"4\" fill=\"%s\"/>\n".formatted(x, y, colour));
      text(x, ours ? y - 8 : y + 17, "middle", colour, result.codec());
    }
  }

  private static int x(double speed) {
    return LEFT + (int) Math.round((Math.log10(speed) - 1) / 3 * PLOT_WIDTH);
  }

  private static int y(double size) {
    return TOP + (int) Math.round((1 - size) * PLOT_HEIGHT);
  }

  private void line(int x1, int y1, int x2, int y2) {
    svg.append("<path d=\"M%s %sL%s %s\" stroke=\"#ddd\"/>\n".formatted(x1, y1, x2, y2));
  }

  private void text(int x, int y, String anchor, String colour, String text) {
    svg.append(
        "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\" fill=\"%s\">%s</text>\n"
            .formatted(x, y, anchor, colour, text));
  }
}
