package io.huffcodec.support.report;

import io.huffcodec.format.HeaderFormat;
import io.huffcodec.support.report.SegmentReport.Leaf;
import java.util.List;

/** What a table file holds. Its leaves run from left to right. */
public record TableReport(
    String id, HeaderFormat header, int shapeBits, int labelBits, List<Leaf> leaves) {}
