package io.huffcodec.cli.inspection;

import io.huffcodec.cli.console.Escapes;
import io.huffcodec.cli.console.Printer;
import io.huffcodec.report.BlockReport;
import io.huffcodec.report.SegmentReport;
import io.huffcodec.report.SegmentReport.Coding;
import io.huffcodec.report.SegmentReport.Leaf;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An indented outline for people, with each code as a table or as a drawn tree. */
final class TextView implements View {
  private static final String CODE_INDENT = " ".repeat(8);

  private final Printer out;
  private final boolean drawsTrees;

  TextView(Printer out, boolean drawsTrees) {
    this.out = out;
    this.drawsTrees = drawsTrees;
  }

  static String title(SegmentReport segment) {
    String part = segment.part().isEmpty() ? "" : " (" + segment.part() + ")";
    return segment.kind() + part + ", " + segment.length() + " bytes";
  }

  @Override
  public void startFile(String name) {
    out.line(Escapes.controls(name));
  }

  @Override
  public void startMember(long number) {
    out.line("  member " + number);
  }

  @Override
  public void startBlock(long number, BlockReport head) {
    String body = head.stored() ? "stored" : "coded in " + head.bodyLength();
    out.line(
        "    block "
            + number
            + " at byte "
            + head.position()
            + ": "
            + head.size()
            + " bytes, "
            + body);
  }

  @Override
  public void segment(SegmentReport segment) {
    out.line("      segment: " + title(segment));
    Coding coding = segment.coding();
    if (coding == null) {
      return;
    }
    if (coding.header() != null) {
      String bits = "shape " + coding.shapeBits() + " bits, labels " + coding.labelBits() + " bits";
      out.line(CODE_INDENT + "header " + coding.header() + ": " + bits);
    }
    String streams = coding.streams() == 1 ? "1 stream" : coding.streams() + " streams";
    String symbols = coding.count() + " symbols in " + streams;
    out.line(CODE_INDENT + "payload " + coding.payloadBits() + " bits: " + symbols);
    if (drawsTrees) {
      out.line(CODE_INDENT + "*");
      drawChildren(new Subtree(coding.leaves(), 0), CODE_INDENT);
    } else {
      printTable(coding.leaves());
    }
  }

  @Override
  public void endFile(@Nullable String error) {
    // An outline needs no closing, and the error goes to standard error.
  }

  private void printTable(List<Leaf> leaves) {
    int width = leaves.stream().mapToInt(leaf -> leaf.codeword().length()).max().orElse(0);
    for (Leaf leaf : leaves) {
      String gap = " ".repeat(width - leaf.codeword().length() + 2);
      out.line(CODE_INDENT + leaf.codeword() + gap + Escapes.label(leaf.label()));
    }
  }

  private void drawChildren(Subtree node, String indent) {
    List<Subtree> children = node.children();
    draw(children.get(0), indent + "+-0-", indent + "|   ");
    draw(children.get(1), indent + "`-1-", indent + "    ");
  }

  private void draw(Subtree node, String branch, String indent) {
    if (node.isLeaf()) {
      out.line(branch + " " + Escapes.label(node.leaf().label()) + "  " + node.path());
    } else {
      out.line(branch + "*");
      drawChildren(node, indent);
    }
  }
}
