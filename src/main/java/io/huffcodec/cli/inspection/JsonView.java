package io.huffcodec.cli.inspection;

import io.huffcodec.cli.console.Escapes;
import io.huffcodec.cli.console.Printer;
import io.huffcodec.report.BlockReport;
import io.huffcodec.report.SegmentReport;
import io.huffcodec.report.SegmentReport.Coding;
import io.huffcodec.report.SegmentReport.Leaf;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One JSON object on one line for each file. */
final class JsonView implements View {
  // The count of arrays that are open around an element of each kind.
  private static final int MEMBER = 1;
  private static final int BLOCK = 2;
  private static final int SEGMENT = 3;

  private final Printer out;
  private int openArrays;
  private boolean arrayIsEmpty;

  JsonView(Printer out) {
    this.out = out;
  }

  @Override
  public void startFile(String name) {
    out.print("{\"name\":" + Escapes.json(name));
    openArray(",\"members\":[");
  }

  @Override
  public void startMember(long number) {
    startElement(MEMBER);
    openArray("\"blocks\":[");
  }

  @Override
  public void startBlock(long number, BlockReport head) {
    startElement(BLOCK);
    out.print("\"position\":" + head.position());
    field("size", head.size());
    field("bodyLength", head.bodyLength());
    field("stored", head.stored());
    openArray(",\"segments\":[");
  }

  @Override
  public void segment(SegmentReport segment) {
    startElement(SEGMENT);
    out.print("\"kind\":" + Escapes.json(segment.kind()));
    if (!segment.part().isEmpty()) {
      field("part", Escapes.json(segment.part()));
    }
    field("length", segment.length());
    if (segment.coding() != null) {
      printCoding(segment.coding());
    }
    out.print("}");
  }

  @Override
  public void endFile(@Nullable String error) {
    closeDownTo(MEMBER);
    out.print("]");
    if (error != null) {
      field("error", Escapes.json(error));
    }
    out.line("}");
  }

  private void printCoding(Coding coding) {
    if (coding.header() != null) {
      field("header", Escapes.json(coding.header().toString()));
    }
    field("shapeBits", coding.shapeBits());
    field("labelBits", coding.labelBits());
    field("payloadBits", coding.payloadBits());
    field("count", coding.count());
    field("streams", coding.streams());
    StringJoiner leaves = new StringJoiner(",", "[", "]");
    for (Leaf leaf : coding.leaves()) {
      String label = Escapes.json(leaf.label());
      leaves.add("{\"label\":" + label + ",\"codeword\":\"" + leaf.codeword() + "\"}");
    }
    field("leaves", leaves);
  }

  private void field(String name, Object json) {
    out.print(",\"" + name + "\":" + json);
  }

  private void openArray(String start) {
    out.print(start);
    openArrays++;
    arrayIsEmpty = true;
  }

  private void startElement(int rank) {
    closeDownTo(rank);
    out.print(arrayIsEmpty ? "{" : ",{");
    arrayIsEmpty = false;
  }

  /** Each array is the last field of its object, so they close together. */
  private void closeDownTo(int rank) {
    for (; openArrays > rank; openArrays--) {
      out.print("]}");
      arrayIsEmpty = false;
    }
  }
}
