package io.huffcodec.model.columns;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.report.ColumnReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Follows the reading of one segment, and tells what each column takes. */
public final class ColumnCosts {
  /** By the end of each segment of the text, the position in the input after it. */
  private final TreeMap<Integer, Integer> textSegments = new TreeMap<>();

  private final List<ColumnReport> reports = new ArrayList<>();
  private int position;
  private int textAt;

  public List<ColumnReport> reports() {
    return reports;
  }

  void passText(int end, BitReader in) {
    position = in.position();
    textSegments.put(end, position);
  }

  /** Takes the column that has just been read, of which the first is the rows. */
  void passColumn(Stored column, long fixedBytes, Store store, BitReader in) {
    int coded = in.position() - position + codedPosition(store.textAt) - codedPosition(textAt);
    position = in.position();
    textAt = store.textAt;
    if (reports.isEmpty()) {
      int templates = Objects.requireNonNull(column.entries()).count();
      String form = templates + (templates == 1 ? " template" : " templates");
      reports.add(new ColumnReport(0, form, column.count(), "", (int) fixedBytes, coded));
      return;
    }
    int length = 0;
    for (int row = 0; row < column.count(); row++) {
      length += Slice.length(column.sliceInRow(row, store));
    }
    int slice = column.sliceInRow(column.count() / 2, store);
    String sample = new String(store.bytes, Slice.start(slice), Slice.length(slice), ISO_8859_1);
    reports.add(
        new ColumnReport(reports.size(), column.describe(), column.count(), sample, length, coded));
  }

  private int codedPosition(int text) {
    Map.Entry<Integer, Integer> low = textSegments.floorEntry(text);
    Map.Entry<Integer, Integer> high = textSegments.ceilingEntry(text);
    long share = (long) (high.getValue() - low.getValue()) * (text - low.getKey());
    return low.getValue() + (int) (share / Math.max(high.getKey() - low.getKey(), 1));
  }
}
