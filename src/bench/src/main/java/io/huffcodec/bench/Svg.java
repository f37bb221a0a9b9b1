package io.huffcodec.bench;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Locale;
import java.util.StringJoiner;

/** The few SVG shapes that the chart needs. */
final class Svg {
  private final StringJoiner elements = new StringJoiner("\n", "", "\n</svg>\n");

  Svg(int width, int height) {
    elements.add(
        String.format(
            Locale.ROOT,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" %s>",
            width,
            height,
            "font-family=\"sans-serif\" font-size=\"12\""));
    elements.add(
        String.format(
            Locale.ROOT, "<rect width=\"%d\" height=\"%d\" fill=\"white\"/>", width, height));
  }

  void line(Line2D line, String colour, double width) {
    elements.add(
        String.format(
            Locale.ROOT,
            "<path d=\"M%.1f %.1fL%.1f %.1f\" stroke=\"%s\" stroke-width=\"%.1f\"/>",
            line.getX1(),
            line.getY1(),
            line.getX2(),
            line.getY2(),
            colour,
            width));
  }

  void dot(Point2D at, String colour) {
    elements.add(
        String.format(
            Locale.ROOT,
            "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"3.5\" fill=\"%s\"/>",
            at.getX(),
            at.getY(),
            colour));
  }

  void text(double x, double baseline, String anchor, String colour, String text) {
    elements.add(
        String.format(
            Locale.ROOT,
            "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" fill=\"%s\">%s</text>",
            x,
            baseline,
            anchor,
            colour,
            text));
  }

  String document() {
    return elements.toString();
  }
}
