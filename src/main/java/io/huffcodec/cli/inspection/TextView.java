package io.huffcodec.cli.inspection;

import io.huffcodec.cli.console.Escapes;
import io.huffcodec.cli.console.Printer;
import io.huffcodec.support.report.BlockReport;
import io.huffcodec.support.report.DictionaryReport;
import io.huffcodec.support.report.Explanation;
import io.huffcodec.support.report.SegmentReport;
import io.huffcodec.support.report.SegmentReport.Coding;
import io.huffcodec.support.report.TableReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An indented outline for people, with each code as a table or as a drawn tree. */
final class TextView implements View {
  private static final String SEGMENT_INDENT = " ".repeat(6);

  /** These parts of a words segment are read, and so reported, before the segment itself. */
  private static final Set<String> EARLY_PARTS =
      Set.of("prefix lengths", "suffix lengths", "suffixes");

  private final Printer out;
  private final CodeText codes;
  private final List<SegmentReport> earlyParts = new ArrayList<>();
  private boolean sawBlock;
  private boolean sawCode;

  TextView(Printer out, CodeText codes) {
    this.out = out;
    this.codes = codes;
  }

  @Override
  public void startFile(String name) {
    out.line(Escapes.controls(name));
  }

  @Override
  public void summary(SizeSummary sizes) {
    AlignedText lines = new AlignedText("lrrr");
    lines.add("summary", "bytes", "coded", "share");
    for (SizeSummary.Share share : sizes.shares()) {
      double percent = 100.0 * (double) share.codedLength() / (double) sizes.codedLength();
      lines.add(
          "  " + share.model(),
          share.length() == 0 ? "" : share.length(),
          share.codedLength(),
          String.format(Locale.ROOT, "%.1f%%", percent));
    }
    lines.print("  ", out);
  }

  @Override
  public void startMember(long number) {
    out.line("  member " + number);
  }

  @Override
  public void startBlock(long number, BlockReport head) {
    sawBlock = true;
    String body = head.stored() ? "stored" : "coded in " + head.bodyLength();
    String place = Captions.block(number, head) + " at byte " + head.position();
    out.line(
        "    "
            + place
            + ": "
            + head.size()
            + " bytes, "
            + body
            + (head.frontLength() == 0 ? "" : " with a front of " + head.frontLength())
            + Captions.history(head)
            + (head.version() == 1 ? ", in format version 1" : ""));
  }

  @Override
  public void segment(SegmentReport segment) {
    if (EARLY_PARTS.contains(segment.part())) {
      earlyParts.add(segment);
    } else {
      print(segment);
      printEarlyParts();
    }
  }

  @Override
  public void endFile(@Nullable String error) {
    printEarlyParts();
    if (error == null && sawBlock && !sawCode) {
      out.line("  " + Captions.ALL_STORED);
    }
  }

  @Override
  public void table(String name, TableReport table) {
    startFile(name);
    out.line("  trained table " + table.id());
    out.line("    " + Captions.header(table.header(), table.shapeBits(), table.labelBits()));
    codes.print(table.leaves(), "    ");
  }

  @Override
  public void dictionary(String name, DictionaryReport dictionary) {
    startFile(name);
    out.line("  " + Captions.of(dictionary));
  }

  @Override
  public void explanation(String name, Explanation explanation) {
    startFile(name);
    new ExplanationText(out, codes, explanation).print();
  }

  private void printEarlyParts() {
    earlyParts.forEach(this::print);
    earlyParts.clear();
  }

  private void print(SegmentReport segment) {
    int nesting = segment.part().isEmpty() ? 0 : segment.part().contains(" of ") ? 2 : 1;
    String indent = SEGMENT_INDENT + "  ".repeat(nesting);
    out.line(indent + "segment: " + Captions.of(segment));
    if (segment.coding() != null) {
      print(segment.coding(), indent + "  ");
    }
    if (!segment.columns().isEmpty()) {
      sawCode = true;
      ColumnsText.print(segment.columns(), indent + "  ", out);
    }
  }

  private void print(Coding coding, String indent) {
    sawCode = true;
    if (coding.header() != null) {
      out.line(indent + Captions.header(coding.header(), coding.shapeBits(), coding.labelBits()));
    }
    String symbols = coding.count() + " symbols in " + Captions.counted(coding.streams(), "stream");
    String sizes = coding.streams() == 1 ? "" : ", " + coding.sizeFieldBits() + " of stream sizes";
    String rest = ", and " + coding.paddingBits() + " of padding";
    out.line(indent + "payload " + coding.codewordBits() + " bits" + sizes + rest + ": " + symbols);
    codes.print(coding.leaves(), indent);
  }
}
