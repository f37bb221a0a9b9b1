package io.huffcodec.cli.inspection;

import static java.util.stream.Collectors.joining;

import io.huffcodec.cli.console.Escapes;
import io.huffcodec.cli.console.Printer;
import io.huffcodec.support.report.BlockReport;
import io.huffcodec.support.report.DictionaryReport;
import io.huffcodec.support.report.Explanation;
import io.huffcodec.support.report.SegmentReport;
import io.huffcodec.support.report.TableReport;
import org.jspecify.annotations.Nullable;

/** One JSON object on one line for each file. */
final class JsonView implements View {
  // The count of arrays that are open around an element of each kind.
  private static final int MEMBER = 1;
  private static final int BLOCK = 2;
  private static final int SEGMENT = 3;

  private final Printer out;
  private final CodeJson codes;
  private int openArrays;
  private boolean arrayIsEmpty;
  private @Nullable SizeSummary sizes;

  JsonView(Printer out, int depth) {
    this.codes = new CodeJson(depth);
    this.out = out;
  }

  @Override
  public void startFile(String name) {
    out.print("{\"name\":" + Escapes.json(name));
    openArray(",\"members\":[");
  }

  @Override
  public void startMember(long number) {
    startElement(MEMBER, "{");
    openArray("\"number\":" + number + ",\"blocks\":[");
  }

  @Override
  public void startBlock(long number, BlockReport head) {
    startElement(BLOCK, "{");
    out.print("\"position\":" + head.position());
    field("numberInFile", head.numberInFile());
    field("version", head.version());
    field("size", head.size());
    field("bodyLength", head.bodyLength());
    field("stored", head.stored());
    if (head.frontLength() > 0) {
      field("frontLength", head.frontLength());
    }
    if (head.reach() > 0) {
      field("reach", head.reach());
      field("linked", head.linked());
    }
    if (head.dictionary() != null) {
      field("dictionary", Escapes.json(head.dictionary()));
    }
    openArray(",\"segments\":[");
  }

  @Override
  public void segment(SegmentReport segment) {
    startElement(SEGMENT, codes.segment(segment).toString());
  }

  @Override
  public void summary(SizeSummary sizes) {
    this.sizes = sizes;
  }

  private static String json(SizeSummary.Share share) {
    return new JsonObject()
        .text("model", share.model())
        .value("bytes", share.length())
        .value("coded", share.codedLength())
        .toString();
  }

  @Override
  public void endFile(@Nullable String error) {
    closeDownTo(MEMBER);
    out.print("]");
    if (sizes != null) {
      field("summary", sizes.shares().stream().map(JsonView::json).collect(joining(",", "[", "]")));
    }
    if (error != null) {
      field("error", Escapes.json(error));
    }
    out.line("}");
  }

  @Override
  public void table(String name, TableReport table) {
    out.line(codes.table(name, table).toString());
  }

  @Override
  public void dictionary(String name, DictionaryReport dictionary) {
    JsonObject json =
        new JsonObject()
            .text("id", dictionary.id())
            .value("contentLength", dictionary.contentLength())
            .value("ownCodes", dictionary.hasOwnCodes());
    out.line(new JsonObject().text("name", name).value("dictionary", json).toString());
  }

  @Override
  public void explanation(String name, Explanation explanation) {
    out.line(codes.explanation(name, explanation).toString());
  }

  private void field(String name, Object json) {
    out.print(",\"" + name + "\":" + json);
  }

  private void openArray(String start) {
    out.print(start);
    openArrays++;
    arrayIsEmpty = true;
  }

  private void startElement(int rank, String start) {
    closeDownTo(rank);
    out.print(arrayIsEmpty ? start : "," + start);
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
