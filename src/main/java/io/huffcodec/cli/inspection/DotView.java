package io.huffcodec.cli.inspection;

import io.huffcodec.cli.console.Escapes;
import io.huffcodec.cli.console.Printer;
import io.huffcodec.report.BlockReport;
import io.huffcodec.report.SegmentReport;
import io.huffcodec.report.SegmentReport.Coding;
import org.jspecify.annotations.Nullable;

/** A Graphviz graph, with a cluster for each segment. */
final class DotView implements View {
  private final Printer out;
  private long member;
  private long block;
  private long clusters;

  DotView(Printer out) {
    this.out = out;
  }

  @Override
  public void startFile(String name) {
    out.line("digraph huff {");
    out.line("  label=" + Escapes.dot(Escapes.controls(name)) + ";");
    out.line("  ordering=out;");
    out.line("  node [shape=box, fontname=monospace];");
  }

  @Override
  public void startMember(long number) {
    member = number;
  }

  @Override
  public void startBlock(long number, BlockReport head) {
    block = number;
    if (head.stored()) {
      segment(new SegmentReport("stored", "", head.size(), null));
    }
  }

  @Override
  public void segment(SegmentReport segment) {
    String title = "member " + member + ", block " + block + ": " + TextView.title(segment);
    out.line("  subgraph cluster_" + ++clusters + " {");
    out.line("    label=" + Escapes.dot(title) + ";");
    Coding coding = segment.coding();
    if (coding == null) {
      out.line("    n" + clusters + " [shape=plaintext, label=\"no code\"];");
    } else {
      draw(new Subtree(coding.leaves(), 0));
    }
    out.line("  }");
  }

  @Override
  public void endFile(@Nullable String error) {
    out.line("}");
  }

  private void draw(Subtree node) {
    if (node.isLeaf()) {
      String label = Escapes.dot(Escapes.label(node.leaf().label()));
      out.line("    " + id(node) + " [label=" + label + "];");
      return;
    }
    out.line("    " + id(node) + " [shape=point];");
    for (Subtree child : node.children()) {
      char bit = child.path().charAt(node.level());
      out.line("    " + id(node) + " -> " + id(child) + " [label=" + bit + "];");
      draw(child);
    }
  }

  private String id(Subtree node) {
    return "n" + clusters + "_" + node.path();
  }
}
