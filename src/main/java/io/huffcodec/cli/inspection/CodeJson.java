package io.huffcodec.cli.inspection;

import io.huffcodec.support.report.ColumnReport;
import io.huffcodec.support.report.Explanation;
import io.huffcodec.support.report.Explanation.Branch;
import io.huffcodec.support.report.Explanation.HeaderCost;
import io.huffcodec.support.report.Explanation.Join;
import io.huffcodec.support.report.SegmentReport;
import io.huffcodec.support.report.SegmentReport.Coding;
import io.huffcodec.support.report.SegmentReport.Leaf;
import io.huffcodec.support.report.TableReport;
import java.util.ArrayList;
import java.util.List;

/** Codes as JSON, with {@code depth} levels of each tree. */
record CodeJson(int depth) {
  JsonObject segment(SegmentReport segment) {
    JsonObject json =
        new JsonObject()
            .text("kind", segment.kind())
            .text("part", segment.part().isEmpty() ? null : segment.part())
            .value("length", segment.length());
    Coding coding = segment.coding();
    if (coding == null) {
      return segment.columns().isEmpty()
          ? json
          : json.array("columns", segment.columns().stream().map(CodeJson::column).toList());
    }
    return addLeaves(
        json.text("header", coding.header())
            .value("shapeBits", coding.shapeBits())
            .value("labelBits", coding.labelBits())
            .value("payloadBits", coding.payloadBits())
            .value("codewordBits", coding.codewordBits())
            .value("paddingBits", coding.paddingBits())
            .value("count", coding.count())
            .value("streams", coding.streams()),
        coding.leaves());
  }

  private static JsonObject column(ColumnReport column) {
    return new JsonObject()
        .value("number", column.number())
        .value("place", column.place())
        .text("before", column.before())
        .text("form", column.form())
        .value("count", column.count())
        .text("sample", column.sample())
        .value("length", column.length())
        .value("codedLength", column.codedLength());
  }

  JsonObject table(String name, TableReport table) {
    JsonObject json =
        new JsonObject()
            .text("id", table.id())
            .text("header", table.header())
            .value("shapeBits", table.shapeBits())
            .value("labelBits", table.labelBits());
    return new JsonObject().text("name", name).value("table", addLeaves(json, table.leaves()));
  }

  JsonObject explanation(String name, Explanation code) {
    JsonObject json =
        new JsonObject()
            .text("name", name)
            .text("alphabet", code.alphabet())
            .value("length", code.length())
            .value("count", code.count())
            .value("leftoverBits", code.leftoverBits())
            .value("payloadBits", code.payloadBits())
            .value("entropy", code.entropy())
            .value("meanLength", code.meanLength());
    List<JsonObject> joins =
        code.joins().stream()
            .filter(join -> join.path().length() < depth)
            .map(CodeJson::join)
            .toList();
    return addLeaves(json, code.leaves())
        .array("joins", joins)
        .array("headers", code.headers().stream().map(CodeJson::header).toList());
  }

  private JsonObject addLeaves(JsonObject json, List<Leaf> all) {
    List<JsonObject> leaves = new ArrayList<>();
    List<JsonObject> folded = new ArrayList<>();
    for (Subtree tip : all.isEmpty() ? List.<Subtree>of() : new Subtree(all, 0).tips(depth)) {
      JsonObject node =
          tip.isLeaf()
              ? new JsonObject().text("label", tip.leaf().label()).text("codeword", tip.path())
              : new JsonObject().text("prefix", tip.path()).value("leafCount", tip.leaves().size());
      if (tip.weight() > 0) {
        node =
            node.value("count", tip.weight())
                .value("bits", tip.leaves().stream().mapToLong(Leaf::bits).sum());
      }
      (tip.isLeaf() ? leaves : folded).add(node);
    }
    JsonObject withLeaves = json.array("leaves", leaves);
    return folded.isEmpty() ? withLeaves : withLeaves.array("folded", folded);
  }

  private static JsonObject join(Join join) {
    return new JsonObject()
        .value("number", join.number())
        .value("weight", join.weight())
        .value("left", branch(join.left()))
        .value("right", branch(join.right()));
  }

  private static JsonObject branch(Branch branch) {
    JsonObject json = new JsonObject();
    return (branch.label() == null
            ? json.value("join", branch.join())
            : json.text("label", branch.label()))
        .value("weight", branch.weight());
  }

  private static JsonObject header(HeaderCost cost) {
    JsonObject json =
        new JsonObject().text("format", cost.format()).value("canonical", cost.canonical());
    if (cost.refusal() != null) {
      return json.text("refusal", cost.refusal());
    }
    return json.value("shapeBits", cost.shapeBits())
        .value("labelBits", cost.labelBits())
        .value("bits", cost.bits())
        .text("table", cost.table());
  }
}
