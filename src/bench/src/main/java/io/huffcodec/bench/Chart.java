package io.huffcodec.bench;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Draws size against speed as SVG, with a panel for encoding and one for decoding. */
final class Chart {
  private static final int PANEL_WIDTH = 480;
  private static final int HEIGHT = 400;
  private static final int LEFT = 50;
  private static final int TOP = 30;
  private static final int PLOT_WIDTH = 415;
  private static final int PLOT_HEIGHT = 320;
  private static final String ARCHIVE_COLOUR = "#c2410c";
  private static final String EFFORT_COLOUR = "#1d4ed8";
  private static final String PEER_COLOUR = "#475569";
  private static final String GRID_COLOUR = "#e5e5e5";
  private static final String ARCHIVE = "huff-archive-";
  private static final String EFFORT = "huff-";

  private final Svg svg;
  private final List<Result> results;
  private final Direction direction;
  private final Rectangle2D plot;
  private final Axis speeds;
  private final Axis sizes;
  private final LabelPlacer labels;

  private Chart(Svg svg, List<Result> results, Direction direction, int left) {
    this.svg = svg;
    this.results = results;
    this.direction = direction;
    plot = new Rectangle2D.Double(left, TOP, PLOT_WIDTH, PLOT_HEIGHT);
    speeds =
        Axis.logarithmic(
            results.stream().mapToDouble(r -> r.speed(direction).median()).summaryStatistics());
    sizes = Axis.linear(results.stream().mapToDouble(Result::size).summaryStatistics());
    labels = new LabelPlacer(plot);
  }

  /** Joins huff's efforts, and those of archive mode, in the order in which they are given. */
  static void write(String title, List<Result> results, Path file) throws IOException {
    Svg svg = new Svg(2 * PANEL_WIDTH, HEIGHT);
    new Chart(svg, results, Direction.ENCODE, LEFT).drawPanel(title);
    new Chart(svg, results, Direction.DECODE, PANEL_WIDTH + LEFT).drawPanel(title);
    Files.writeString(file, svg.document());
  }

  private void drawPanel(String title) {
    drawAxes(title);
    for (String series : List.of(ARCHIVE, EFFORT)) {
      List<Result> efforts =
          results.stream().filter(r -> r.codec().matches(series + "\\d")).toList();
      for (int i = 1; i < efforts.size(); i++) {
        Line2D step = new Line2D.Double(point(efforts.get(i - 1)), point(efforts.get(i)));
        svg.line(step, colour(efforts.get(i)), 1.5);
        labels.avoid(step);
      }
    }
    for (Result result : results) {
      svg.dot(point(result), colour(result));
      labels.avoid(point(result));
    }
    results.forEach(this::drawLabel);
  }

  private void drawAxes(String set) {
    svg.text(
        plot.getMinX(),
        TOP - 12,
        "start",
        "black",
        set + ": size over original (lower is smaller)");
    for (double speed : speeds.ticks()) {
      double x = x(speed);
      svg.line(new Line2D.Double(x, plot.getMinY(), x, plot.getMaxY()), GRID_COLOUR, 1);
      svg.text(x, plot.getMaxY() + 16, "middle", "black", tickText(speed));
    }
    for (double size : sizes.ticks()) {
      double y = y(size);
      svg.line(new Line2D.Double(plot.getMinX(), y, plot.getMaxX(), y), GRID_COLOUR, 1);
      svg.text(plot.getMinX() - 6, y + 4, "end", "black", tickText(size));
    }
    String title = direction.name().toLowerCase(Locale.ROOT) + ", MB/s";
    svg.text(plot.getCenterX(), plot.getMaxY() + 36, "middle", "black", title);
  }

  private void drawLabel(Result result) {
    // As the commands' options have them.
    String text =
        result
            .codec()
            .replace("-archive", " -a")
            .replaceFirst(" ?-(\\d)", " -$1")
            .replaceFirst("[ -]long", " --long");
    Point2D point = point(result);
    Rectangle2D box = labels.place(text, point);
    svg.text(box.getCenterX(), box.getCenterY() + 4, "middle", colour(result), text);

    Point2D edge =
        new Point2D.Double(
            Math.max(box.getMinX(), Math.min(box.getMaxX(), point.getX())),
            Math.max(box.getMinY(), Math.min(box.getMaxY(), point.getY())));
    if (edge.distance(point) > LabelPlacer.NEAREST + 1) {
      Line2D leader = new Line2D.Double(point, edge);
      svg.line(leader, colour(result), 0.5);
      labels.avoid(leader);
    }
  }

  private Point2D point(Result result) {
    return new Point2D.Double(x(result.speed(direction).median()), y(result.size()));
  }

  private double x(double speed) {
    return plot.getMinX() + speeds.share(speed) * plot.getWidth();
  }

  private double y(double size) {
    return plot.getMaxY() - sizes.share(size) * plot.getHeight();
  }

  private static String colour(Result result) {
    if (Codec.isPeer(result.codec())) {
      return PEER_COLOUR;
    }
    return result.codec().startsWith(ARCHIVE) ? ARCHIVE_COLOUR : EFFORT_COLOUR;
  }

  private static String tickText(double value) {
    return new BigDecimal(value, new MathContext(4)).stripTrailingZeros().toPlainString();
  }
}
