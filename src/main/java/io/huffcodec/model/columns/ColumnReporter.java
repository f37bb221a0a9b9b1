package io.huffcodec.model.columns;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.report.ColumnReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Follows the reading of one segment, and tells what each column takes. */
public final class ColumnReporter {
  /** By the end of each segment of the text, the position in the input after it. */
  private final TreeMap<Integer, Integer> textSegments = new TreeMap<>();

  private final List<ColumnReport> reports = new ArrayList<>();
  private @Nullable RowLayout layout;
  private int position;
  private int textAt;

  public List<ColumnReport> reports() {
    return reports;
  }

  void passText(int end, BitReader in) {
    position = in.position();
    textSegments.put(end, position);
  }

  /** Takes the column that has just been read. The first call is for the rows. */
  void passColumn(DecodedColumn column, TemplateReader templates, ValueStore store, BitReader in) {
    int coded = in.position() - position + codedPosition(store.textAt) - codedPosition(textAt);
    position = in.position();
    textAt = store.textAt;
    if (layout == null) {
      layout = new RowLayout(column, templates, store);
      int count = Objects.requireNonNull(column.entries()).count();
      String form = count + (count == 1 ? " template" : " templates");
      reports.add(
          new ColumnReport(0, 0, "", form, column.count(), "", (int) templates.fixedBytes, coded));
      return;
    }
    int length = 0;
    for (int row = 0; row < column.count(); row++) {
      length += Slice.length(column.sliceInRow(row, store));
    }
    int slice = column.sliceInRow(column.count() / 2, store);
    String sample = new String(store.bytes, Slice.start(slice), Slice.length(slice), ISO_8859_1);
    int number = reports.size();
    reports.add(
        new ColumnReport(
            number,
            layout.places[number],
            layout.before[number],
            column.describe(),
            column.count(),
            sample,
            length,
            coded));
  }

  /** Returns where an index of the text lies in the input, if its segment codes all bytes alike. */
  private int codedPosition(int text) {
    Map.Entry<Integer, Integer> low = textSegments.floorEntry(text);
    Map.Entry<Integer, Integer> high = textSegments.ceilingEntry(text);
    long share = (long) (high.getValue() - low.getValue()) * (text - low.getKey());
    return low.getValue() + (int) (share / Math.max(high.getKey() - low.getKey(), 1));
  }
}
