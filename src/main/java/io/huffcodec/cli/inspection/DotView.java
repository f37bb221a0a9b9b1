package io.huffcodec.cli.inspection;

import io.huffcodec.cli.console.Escapes;
import io.huffcodec.cli.console.Printer;
import io.huffcodec.support.report.BlockReport;
import io.huffcodec.support.report.DictionaryReport;
import io.huffcodec.support.report.Explanation;
import io.huffcodec.support.report.SegmentReport;
import io.huffcodec.support.report.SegmentReport.Coding;
import io.huffcodec.support.report.SegmentReport.Leaf;
import io.huffcodec.support.report.TableReport;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Graphviz graph, with a panel for each segment. */
final class DotView implements View {
  /** Unless the user gives a depth, each tree is folded until it has at most this many tips. */
  private static final int MOST_TIPS = 32;

  /** Unless the user picks a block, segments after this many are only counted. */
  private static final int MOST_PANELS = 24;

  private final DotSheet sheet;
  private final int givenDepth;
  private final long mostPanels;
  private long member;
  private String place = "";
  private long panels;
  private boolean sawCode;

  DotView(Printer out, int givenDepth, boolean oneBlock) {
    this.sheet = new DotSheet(out);
    this.givenDepth = givenDepth;
    this.mostPanels = oneBlock ? Long.MAX_VALUE : MOST_PANELS;
  }

  @Override
  public void startFile(String name) {
    sheet.open();
    sheet.caption(Escapes.controls(name));
  }

  @Override
  public void startMember(long number) {
    member = number;
  }

  @Override
  public void startBlock(long number, BlockReport head) {
    place = "member " + member + ", " + Captions.block(number, head);
    if (head.stored()) {
      segment(new SegmentReport("stored", "", head.position(), head.size(), null, List.of()));
    }
  }

  @Override
  public void segment(SegmentReport segment) {
    Coding coding = segment.coding();
    sawCode |= coding != null;
    if (++panels > mostPanels) {
      return;
    }
    if (panels == 1) {
      sheet.startRow();
    } else {
      sheet.startPanel();
    }
    sheet.caption(place);
    sheet.caption(Captions.of(segment));
    if (coding != null) {
      drawTree(coding.leaves());
    }
  }

  @Override
  public void endFile(@Nullable String error) {
    sheet.startRow();
    if (panels > mostPanels) {
      sheet.caption(
          "The first "
              + mostPanels
              + " of "
              + panels
              + " segments. --block=N draws a whole block.");
    }
    if (error == null && panels > 0 && !sawCode) {
      sheet.caption(Captions.ALL_STORED);
    }
    sheet.close();
  }

  @Override
  public void table(String name, TableReport table) {
    drawAlone(name, List.of("trained table " + table.id()), table.leaves());
  }

  @Override
  public void dictionary(String name, DictionaryReport dictionary) {
    drawAlone(name, List.of(Captions.of(dictionary)), List.of());
  }

  @Override
  public void explanation(String name, Explanation explanation) {
    drawAlone(name, Captions.summary(explanation), explanation.leaves());
  }

  private void drawAlone(String name, List<String> captions, List<Leaf> leaves) {
    startFile(name);
    captions.forEach(sheet::caption);
    if (leaves.isEmpty()) {
      sheet.caption("no code");
    } else {
      drawTree(leaves);
    }
    endFile(null);
  }

  private void drawTree(List<Leaf> leaves) {
    Subtree root = new Subtree(leaves, 0);
    sheet.tree(root, givenDepth > 0 ? givenDepth : legibleDepth(root));
  }

  private static int legibleDepth(Subtree root) {
    if (root.leaves().size() <= MOST_TIPS) {
      return Subtree.WHOLE;
    }
    int depth = 1;
    while (root.tips(depth + 1).size() <= MOST_TIPS) {
      depth++;
    }
    return depth;
  }
}
