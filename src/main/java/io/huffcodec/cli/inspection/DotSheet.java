package io.huffcodec.cli.inspection;

import io.huffcodec.cli.console.Escapes;
import io.huffcodec.cli.console.Printer;
import java.util.List;
import java.util.Locale;

/**
 * A Graphviz graph of panels, set in rows as words are on a page. Every node is placed here: left
 * to itself, Graphviz puts all trees in one row, and takes minutes over a large one.
 *
 * <p>A tree grows to the right, and each of its tips has a line to itself. Lengths are in points.
 */
final class DotSheet {
  private static final int PAGE_WIDTH = 1800;
  private static final int PANEL_GAP = 40;
  private static final int LINE_HEIGHT = 24;
  private static final int BRANCH_WIDTH = 36;
  private static final int CHARACTER_WIDTH = 8;
  private static final int BOX_MARGINS = 10;
  private static final double POINTS_PER_INCH = 72;
  private static final String CAPTION = "shape=plaintext, margin=0";

  private final Printer out;
  private long nodes;
  private long panelLeft;
  private long panelTop;
  private long panelRight;
  private long rowBottom;
  private long nextLine;

  /** A node that is drawn, with its two sides and the height of its centre. */
  private record Placed(String id, long left, long right, long y) {}

  DotSheet(Printer out) {
    this.out = out;
  }

  void open() {
    out.line("digraph huff {");
    out.line("  graph [layout=nop2, pad=0.2];");
    out.line("  node [shape=box, fixedsize=true, height=0.27, fontname=monospace, fontsize=12];");
    out.line("  edge [arrowhead=none, fontname=monospace, fontsize=9];");
  }

  /** Starts a panel at the left edge, below all others. */
  void startRow() {
    panelTop = rowBottom + LINE_HEIGHT;
    panelLeft = 0;
    panelRight = 0;
    nextLine = panelTop;
  }

  /** Starts a panel beside the last one, unless the row is full. */
  void startPanel() {
    if (panelRight > PAGE_WIDTH) {
      startRow();
    } else {
      panelLeft = panelRight + PANEL_GAP;
      nextLine = panelTop;
    }
  }

  void caption(String text) {
    box(text, CAPTION, panelLeft, takeLine());
  }

  void tree(Subtree root, int depth) {
    draw(root, depth, panelLeft);
  }

  void close() {
    out.line("}");
  }

  private Placed draw(Subtree node, int depth, long left) {
    long weight = node.weight();
    if (node.isTip(depth)) {
      String text = node.caption() + (weight == 0 ? "" : " x" + weight) + "  " + node.code();
      return box(text.strip(), node.isLeaf() ? "style=solid" : "style=dashed", left, takeLine());
    }
    String text = weight == 0 ? "" : Long.toString(weight);
    long childLeft = left + width(text) + BRANCH_WIDTH;
    List<Subtree> children = node.children();
    Placed zero = draw(children.get(0), depth, childLeft);
    Placed one = draw(children.get(1), depth, childLeft);
    String look = weight == 0 ? "shape=point" : "style=rounded";
    Placed parent = box(text, look, left, (zero.y + one.y) / 2);
    edge(parent, zero, 0);
    edge(parent, one, 1);
    return parent;
  }

  /** An S-curve, with its bit just before the child, on the side away from the sibling. */
  private void edge(Placed parent, Placed child, int bit) {
    long bend = parent.right + BRANCH_WIDTH / 3;
    String curve =
        String.join(
            " ",
            position(parent.right, parent.y),
            position(bend, parent.y),
            position(parent.right, child.y),
            position(child.left, child.y));
    String place = position(child.left - 6, child.y + (bit == 0 ? -6 : 6));
    out.line(
        String.format(
            Locale.ROOT,
            "  %s -> %s [label=%d, pos=\"%s\", lp=\"%s\"];",
            parent.id,
            child.id,
            bit,
            curve,
            place));
  }

  private Placed box(String text, String look, long left, long y) {
    // A line that ends in \l is set flush left.
    String label = Escapes.dot(text) + (look.equals(CAPTION) ? " + \"\\l\"" : "");
    String id = "n" + ++nodes;
    int width = width(text);
    panelRight = Math.max(panelRight, left + width);
    out.line(
        String.format(
            Locale.ROOT,
            "  %s [label=%s, %s, width=%.2f, pos=\"%s\"];",
            id,
            label,
            look,
            width / POINTS_PER_INCH,
            position(left + width / 2, y)));
    return new Placed(id, left, left + width, y);
  }

  private long takeLine() {
    nextLine += LINE_HEIGHT;
    rowBottom = Math.max(rowBottom, nextLine);
    return nextLine;
  }

  private static int width(String text) {
    return text.isEmpty() ? 4 : CHARACTER_WIDTH * text.length() + BOX_MARGINS;
  }

  /** In Graphviz, y grows upward. */
  private static String position(long x, long y) {
    return x + "," + -y;
  }
}
