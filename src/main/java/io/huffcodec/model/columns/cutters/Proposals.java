package io.huffcodec.model.columns.cutters;

import io.huffcodec.model.columns.cutters.LineCutter.Pairs;
import java.util.ArrayList;
import java.util.List;

/** Names the cutters that are worth a trial on a sample. Of two that tie, the earlier wins. */
final class Proposals {
  /** For lines whose templates hardly repeat. */
  static final List<Cutter> FEWER_TEMPLATES =
      List.of(
          new LineCutter(Pairs.NAMED, 1),
          new LineCutter(Pairs.ROWS, 0),
          new LineCutter(Pairs.IGNORED, 3),
          new LineCutter(Pairs.IGNORED, 5));

  /** With a row for each line this short, a block has more rows than one segment holds. */
  private static final int SHORT_LINE = 32;

  private Proposals() {}

  /** Returns the cutter that the others must beat. A sample cannot show the gain of fewer rows. */
  static Cutter first(Cutter detected, TextSample lines) {
    boolean hasShortPairs =
        detected instanceof LineCutter
            && lines.hasLines(lines.length / SHORT_LINE)
            && LineDetector.hasPairs(lines.bytes, lines.length);
    return hasShortPairs ? new LineCutter(Pairs.RECORDS, 0) : detected;
  }

  /** For lines of no clear syntax. */
  static List<Cutter> forLines(TextSample lines) {
    List<Cutter> cutters = new ArrayList<>();
    Cutter cycle = CycleCutter.propose(lines.bytes, lines.length);
    if (cycle != null) {
      cutters.add(cycle);
    }
    if (LineDetector.hasPairs(lines.bytes, lines.length)) {
      cutters.add(LineCutter.PAIRS);
    }
    if (FixedWidthCutter.suits(lines.bytes, lines.length)) {
      cutters.addAll(List.of(new FixedWidthCutter(0), new FixedWidthCutter(4)));
    }
    cutters.addAll(DelimitedCutter.propose(lines.bytes, lines.length));
    return cutters;
  }

  /** For the values of one column, which the sample has one to a line. */
  static List<Cutter> forValues(TextSample values) {
    List<Cutter> cutters = new ArrayList<>();
    if (values.bytes[0] == '{' || values.bytes[1] == '{' || values.bytes[1] == '[') {
      cutters.add(new JsonCutter());
    }
    if (values.contains(' ') || values.contains('=')) {
      cutters.add(LineCutter.LOG);
    }
    if (LineDetector.hasPairs(values.bytes, values.length)) {
      cutters.add(LineCutter.PAIRS);
    }
    cutters.add(ListCutter.ITEMS);
    if (values.contains('/')) {
      cutters.add(ListCutter.ADDRESS);
    }
    return cutters;
  }
}
