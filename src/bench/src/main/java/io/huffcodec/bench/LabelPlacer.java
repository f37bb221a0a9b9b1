package io.huffcodec.bench;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Finds each label the nearest spot that is clear of points, lines and earlier labels. */
final class LabelPlacer {
  static final int NEAREST = 7;

  /** A little above the mean for 12-pixel sans-serif, since the viewer picks the font. */
  private static final double CHARACTER_WIDTH = 7.5;

  private static final int HEIGHT = 14;
  private static final int POINT_SIZE = 10;
  private static final int[] DEGREES = {0, 180, 270, 90, 315, 45, 225, 135};

  private final Rectangle2D plot;
  private final List<Rectangle2D> boxes = new ArrayList<>();
  private final List<Line2D> lines = new ArrayList<>();

  LabelPlacer(Rectangle2D plot) {
    this.plot = plot;
  }

  void avoid(Point2D point) {
    boxes.add(centred(point.getX(), point.getY(), POINT_SIZE, POINT_SIZE));
  }

  void avoid(Line2D line) {
    lines.add(line);
  }

  Rectangle2D place(String text, Point2D point) {
    double width = text.length() * CHARACTER_WIDTH + 2;
    for (int gap = NEAREST; gap < plot.getWidth(); gap += 4) {
      for (int degrees : DEGREES) {
        double right = Math.cos(Math.toRadians(degrees));
        double down = Math.sin(Math.toRadians(degrees));
        double x = point.getX() + right * gap + Math.round(right) * width / 2;
        double y = point.getY() + down * gap + Math.round(down) * HEIGHT / 2.0;
        Rectangle2D box = centred(x, y, width, HEIGHT);
        if (isClear(box)) {
          boxes.add(box);
          return box;
        }
      }
    }
    throw new IllegalStateException("the chart has no room for " + text);
  }

  private boolean isClear(Rectangle2D box) {
    return plot.contains(box)
        && boxes.stream().noneMatch(box::intersects)
        && lines.stream().noneMatch(box::intersectsLine);
  }

  private static Rectangle2D centred(double x, double y, double width, double height) {
    return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
  }
}
