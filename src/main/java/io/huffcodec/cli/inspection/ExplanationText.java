package io.huffcodec.cli.inspection;

import io.huffcodec.cli.console.Escapes;
import io.huffcodec.cli.console.Printer;
import io.huffcodec.support.report.Explanation;
import io.huffcodec.support.report.Explanation.Branch;
import io.huffcodec.support.report.Explanation.HeaderCost;
import io.huffcodec.support.report.Explanation.Join;
import io.huffcodec.support.report.SegmentReport.Leaf;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Prints an explanation for people. The tree format leaves out the lists of symbols and joins. */
record ExplanationText(Printer out, CodeText codes, Explanation code) {
  private static final String INDENT = "  ";
  private static final int BITS_ON_A_LINE = 64;

  void print() {
    Captions.summary(code).forEach(line -> out.line(INDENT + line));
    if (code.leaves().isEmpty()) {
      out.line(INDENT + "There are no symbols, so there is no code.");
      return;
    }
    if (code.leaves().size() == 1) {
      out.line(INDENT + "A lone symbol needs no bits: its count says everything.");
    }
    if (!codes.drawsTrees()) {
      printSymbols();
      printJoins();
    }
    out.line("\ntree, with weights");
    codes.drawTree(code.leaves(), INDENT);
    printHeaders();
  }

  private void printSymbols() {
    AlignedText table = new AlignedText("lrlr");
    table.add("symbol", "count", "codeword", "bits");
    List<Subtree> tips = new ArrayList<>(new Subtree(code.leaves(), 0).tips(codes.depth()));
    tips.sort(Comparator.comparing(Subtree::isLeaf).thenComparingLong(Subtree::weight).reversed());
    for (Subtree tip : tips) {
      table.add(
          tip.caption(),
          tip.weight(),
          tip.code(),
          tip.leaves().stream().mapToLong(Leaf::bits).sum());
    }
    out.line("\nsymbols, commonest first");
    table.print(INDENT, out);
  }

  private void printJoins() {
    if (code.joins().isEmpty()) {
      return;
    }
    AlignedText table = new AlignedText("llrlrr");
    table.add("join", "left", "weight", "right", "weight", "sum");
    for (Join join : code.joins()) {
      if (join.path().length() < codes.depth()) {
        table.add(
            "#" + join.number(),
            name(join.left()),
            join.left().weight(),
            name(join.right()),
            join.right().weight(),
            join.weight());
      }
    }
    out.line("\njoins, each of the two lightest trees");
    table.print(INDENT, out);
  }

  private static String name(Branch branch) {
    String label = branch.label();
    return label == null ? "#" + branch.join() : Escapes.label(label);
  }

  private void printHeaders() {
    AlignedText table = new AlignedText("lrrrl");
    table.add("format", "shape", "labels", "total", "tree");
    for (HeaderCost cost : code.headers()) {
      if (cost.refusal() == null) {
        table.add(
            cost.format(),
            cost.shapeBits(),
            cost.labelBits(),
            cost.bits(),
            cost.canonical() ? "canonical" : "as built");
      } else {
        table.add(cost.format(), "-", "-", "-", "cannot be stored: " + cost.refusal());
      }
    }
    out.line("\nheader formats, in bits");
    table.print(INDENT, out);
    printShortTables();
  }

  private void printShortTables() {
    if (code.headers().stream().allMatch(cost -> cost.table() == null)) {
      return;
    }
    AlignedText table = new AlignedText("ll");
    for (HeaderCost cost : code.headers()) {
      String bits = cost.table();
      for (int from = 0; bits != null && from < bits.length(); from += BITS_ON_A_LINE) {
        String line = bits.substring(from, Math.min(from + BITS_ON_A_LINE, bits.length()));
        table.add(from == 0 ? cost.format() : "", line.replaceAll(".{8}", "$0 "));
      }
    }
    out.line("\nshort tables, bit by bit");
    table.print(INDENT, out);
  }
}
