package io.huffcodec.cli.inspection;

import io.huffcodec.cli.console.Printer;
import io.huffcodec.support.report.SegmentReport.Leaf;
import java.util.List;

/** Prints a code as a table or as a drawn tree, with {@code depth} levels. */
record CodeText(Printer out, boolean drawsTrees, int depth) {
  /** Prints a code whose symbols were not counted. */
  void print(List<Leaf> leaves, String indent) {
    if (drawsTrees) {
      drawTree(leaves, indent);
      return;
    }
    AlignedText table = new AlignedText("ll");
    new Subtree(leaves, 0).tips(depth).forEach(tip -> table.add(tip.code(), tip.caption()));
    table.print(indent, out);
  }

  void drawTree(List<Leaf> leaves, String indent) {
    draw(new Subtree(leaves, 0), indent, indent);
  }

  private void draw(Subtree node, String branch, String indent) {
    long weight = node.weight();
    if (node.isTip(depth)) {
      String count = weight == 0 ? "" : " x" + weight;
      String gap = node.level() == 0 ? "" : " ";
      out.line((branch + gap + node.caption() + count + "  " + node.code()).stripTrailing());
      return;
    }
    out.line(branch + "*" + (weight == 0 ? "" : " " + weight));
    List<Subtree> children = node.children();
    draw(children.get(0), indent + "+-0-", indent + "|   ");
    draw(children.get(1), indent + "`-1-", indent + "    ");
  }
}
