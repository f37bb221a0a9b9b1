package io.huffcodec.cli.inspection;

import io.huffcodec.format.HeaderFormat;
import io.huffcodec.support.report.BlockReport;
import io.huffcodec.support.report.DictionaryReport;
import io.huffcodec.support.report.Explanation;
import io.huffcodec.support.report.SegmentReport;
import java.util.List;
import java.util.Locale;

/** The wording that the views for people share. */
final class Captions {
  static final String ALL_STORED =
      "No block here has a Huffman code. To see one, run huff --explain on the plain data.";

  private Captions() {}

  static String of(SegmentReport segment) {
    String part = segment.part().isEmpty() ? "" : " (" + segment.part() + ")";
    return segment.kind() + part + ", " + counted(segment.length(), "byte");
  }

  /** Adds the number that {@code --block} takes, where that differs. */
  static String block(long numberInMember, BlockReport head) {
    long inFile = head.numberInFile();
    return "block "
        + numberInMember
        + (inFile == numberInMember ? "" : " (" + inFile + " in the file)");
  }

  /** Returns what a block's matches can reach outside it, after a comma, or nothing. */
  static String history(BlockReport head) {
    if (head.linked()) {
      return ", linked";
    }
    return (head.reach() == 0 ? "" : ", starts a group with a reach of " + head.reach())
        + (head.dictionary() == null ? "" : ", after dictionary " + head.dictionary());
  }

  static String of(DictionaryReport dictionary) {
    return ("dictionary " + dictionary.id() + ": " + counted(dictionary.contentLength(), "byte"))
        + (dictionary.hasOwnCodes() ? ", with trained codes" : ", with the stock codes");
  }

  static String header(HeaderFormat format, int shapeBits, int labelBits) {
    return "header " + format + ": shape " + shapeBits + " bits, labels " + labelBits + " bits";
  }

  static List<String> summary(Explanation code) {
    String leftover =
        code.leftoverBits() == 0
            ? ""
            : ", and " + counted(code.leftoverBits(), "bit") + " left over";
    String symbols =
        counted(code.count(), "symbol")
            + " ("
            + code.alphabet()
            + "), "
            + code.leaves().size()
            + " distinct";
    return List.of(
        "input: " + counted(code.length(), "byte") + " as " + symbols + leftover,
        "payload: " + counted(code.payloadBits(), "bit"),
        String.format(
            Locale.ROOT,
            "bits for each symbol: entropy %.4f, mean code length %.4f",
            code.entropy(),
            code.meanLength()));
  }

  static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
