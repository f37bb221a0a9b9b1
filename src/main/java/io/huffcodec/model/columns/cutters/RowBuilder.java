package io.huffcodec.model.columns.cutters;

import io.huffcodec.model.columns.ColumnLimits;
import io.huffcodec.model.columns.Slice;
import io.huffcodec.model.columns.Templates;
import io.huffcodec.model.columns.ValueCopies;
import io.huffcodec.model.columns.planning.CutRows;
import io.huffcodec.model.columns.writing.Column;
import io.huffcodec.model.columns.writing.SliceList;
import io.huffcodec.model.columns.writing.ValueInterner;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;

/**
 * Makes rows and their templates from left to right, until a segment could hold no more. Its
 * indexes are those of the text itself, and never of a stand-in. It is reused.
 */
final class RowBuilder {

  // The rows end well within the limits, which leaves room for the last row and for entries.
  private static final int ROW_MARGIN = ColumnLimits.MAX_VALUE_BYTES / CutRows.HOLE_BYTES + 1;
  private static final int MAX_VALUES = 600_000;
  private static final int MAX_TEMPLATE_BYTES = 512 << 10;

  /** How many bytes of the text lie in the rows so far. */
  int taken;

  /** Once this is set, further values and rows are ignored. */
  boolean isFull;

  /** The count of values so far, with one for each row. */
  int values;

  private final CutText text;

  /** The distinct templates, and then the current row's from {@link #rowStart} to its end. */
  private byte[] templateBytes = Empty.BYTES;

  private int templateLimit;
  private ValueInterner templates = new ValueInterner(Empty.BYTES);
  private SliceList templateIds = new SliceList(Empty.BYTES, 0);
  private int rowStart;
  private int rowEnd;
  private int rowHoles;
  private int marks;

  private int longestColumn;

  RowBuilder(CutText text) {
    this.text = text;
  }

  void restart() {
    // Only filled gaps can make more than one hole for each byte.
    templateLimit =
        Math.min((CutRows.HOLE_BYTES + 1) * (text.length + ValueCopies.SLACK), MAX_TEMPLATE_BYTES);
    int needed = templateLimit + 2 * ColumnLimits.MAX_VALUE_BYTES;
    if (templateBytes.length < needed) {
      templateBytes = new byte[Bytes.capacityFor(needed)];
    }
    templates = new ValueInterner(templateBytes);
    templateIds = new SliceList(Empty.BYTES, 64);
    rowStart = 0;
    rowEnd = 0;
    rowHoles = 0;
    marks = 0;
    values = 0;
    longestColumn = 0;
    taken = 0;
    isFull = false;
  }

  /** Returns the rows as a column whose entries are the templates. */
  Column rows() {
    return new Column(templates.entries, templateIds.slices, templateIds.count);
  }

  /** Takes a value that holds no mark and fits a slice. */
  void addValue(NamedColumn column, int from, int to) {
    addFixed(from);
    if (!isFull) {
      column.values.add(Slice.of(from, to - from));
      longestColumn = Math.max(longestColumn, column.values.count);
      values++;
      addHole(column.index);
      taken = to;
    }
  }

  void endRow(int to) {
    addFixed(to);
    closeRow();
  }

  /** Adds a row with the template of the last, whose values lie one byte apart and fit slices. */
  void repeatRow(NamedColumn[] columns, int[] ends, int to) {
    for (int i = 0, from = taken; i < columns.length; from = ends[i++] + 1) {
      columns[i].values.add(Slice.of(from, ends[i] - from));
    }
    templateIds.add(templateIds.slices[templateIds.count - 1]);
    longestColumn++;
    values += columns.length + 1;
    taken = to;
    checkLimits();
  }

  /** Adds the text up to {@code to}, and leaves room for a hole. */
  private void addFixed(int to) {
    if (!text.holdsMarks && !isFull && hasRoom(to - taken)) {
      rowEnd = ValueCopies.copy(text.bytes, taken, templateBytes, rowEnd, to - taken);
      taken = to;
    } else {
      addFixedBytewise(to);
    }
  }

  /** Escapes marks, and ends the row early where its template would outgrow a slice. */
  private void addFixedBytewise(int to) {
    while (!isFull) {
      if (!hasRoom(CutRows.HOLE_BYTES)) {
        closeRow();
      } else if (taken == to) {
        return;
      } else if (text.bytes[taken++] == Templates.MARK) {
        addHole(CutRows.MARK_ITSELF);
      } else {
        templateBytes[rowEnd++] = text.bytes[taken - 1];
      }
    }
  }

  private boolean hasRoom(int bytes) {
    return rowEnd - rowStart + bytes + CutRows.HOLE_BYTES <= ColumnLimits.MAX_VALUE_BYTES;
  }

  private void addHole(int index) {
    Bytes.putInt(templateBytes, rowEnd, Templates.MARK | ((index + 1) << Byte.SIZE));
    rowEnd += CutRows.HOLE_BYTES;
    rowHoles++;
  }

  private void closeRow() {
    if (rowEnd == rowStart) {
      return;
    }
    int known = templates.entries.count;
    templateIds.add(templates.add(Slice.of(rowStart, rowEnd - rowStart)));
    if (templates.entries.count > known) {
      rowStart = rowEnd;
      marks += rowHoles + 1;
    }
    values++;
    rowEnd = rowStart;
    rowHoles = 0;
    checkLimits();
  }

  private void checkLimits() {
    isFull =
        Math.max(templateIds.count, longestColumn) > ColumnLimits.MAX_COUNT - ROW_MARGIN
            || marks > ColumnLimits.MAX_ENTRIES - ROW_MARGIN
            || values > MAX_VALUES
            || rowStart > templateLimit;
  }
}
