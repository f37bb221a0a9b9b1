package io.huffcodec.model.columns.cutters;

import io.huffcodec.model.columns.ColumnLimits;
import io.huffcodec.model.columns.Templates;
import io.huffcodec.model.columns.planning.CutRows;
import io.huffcodec.model.columns.writing.Column;
import io.huffcodec.model.columns.writing.SliceList;
import io.huffcodec.model.columns.writing.ValueInterner;
import io.huffcodec.support.bits.Bytes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the rows that a cutter finds. The cutter names the values and the ends of rows, from left
 * to right, and whatever lies between them is fixed text. It is reused.
 */
public final class RowCollector {
  /** How often a value may be cut again, as a quoted string in a log line in a JSON string is. */
  public static final int MAX_DEPTH = 2;

  private static final int WIDE_COLUMNS = 256;
  private static final NamedColumn[] NONE = {};

  private final CutText text = new CutText();
  private final NamedColumns columns = new NamedColumns(text);
  private final RowBuilder builder = new RowBuilder(text);

  /** How many inner cuts are under way. Names are hashes, so a column can turn up within itself. */
  private int depth;

  /** The columns of the rows that are repeated in this cut. */
  private NamedColumn @Nullable [] repeated;

  /** Takes a copy of up to 4 MiB, for the cuts that follow. */
  public void load(byte[] data, int from, int to) {
    text.load(data, from, to);
  }

  /** Cuts the text afresh, as far as one segment can hold it. */
  public void cut(Cutter cutter) {
    cut(cutter, Map.of(), List.of());
  }

  /**
   * Does the same, and also cuts values again and fills gaps.
   *
   * @param inner by the name of a column, what cuts its values again
   * @param abreast sets of columns, by name, that get an empty value where a record has none
   */
  public void cut(Cutter cutter, Map<Long, Cutter> inner, List<long[]> abreast) {
    text.showItself();
    columns.restart(inner);
    builder.restart();
    depth = 0;
    repeated = null;
    abreast.forEach(this::makeSiblings);
    cutter.cut(this, 0, 0, text.length);
    builder.endRow(text.length);
  }

  private void makeSiblings(long[] names) {
    NamedColumn[] members =
        Arrays.stream(names)
            .mapToObj(columns::get)
            .filter(column -> column.index != CutRows.SHARED)
            .toArray(NamedColumn[]::new);
    Siblings siblings = new Siblings(members);
    for (NamedColumn member : members) {
      member.siblings = siblings;
    }
  }

  /**
   * Replaces the bytes to cut with others, which the caller fills in. Each stands for {@code width}
   * bytes of the text, and the cutter's indexes count them.
   */
  public void showStandIn(int width) {
    text.showStandIn(width);
  }

  /** Returns the bytes to cut, which start at index 0 and are followed by 64 newlines. */
  public byte[] text() {
    return text.shown;
  }

  public int length() {
    return text.shownLength();
  }

  /** Tells whether a segment could hold no more. Further values and rows are then ignored. */
  public boolean isFull() {
    return builder.isFull;
  }

  /** Returns how many of the loaded bytes lie in the rows so far. */
  public int taken() {
    return builder.taken;
  }

  /**
   * Returns a name made from a parent's name and some bytes of the text. It is a hash, so the
   * caller may add small numbers to it for further names.
   */
  public long nameOf(long parent, int from, int to) {
    return Long.rotateLeft(
        (parent + ValueInterner.key(text.shown, from, to - from)) * ValueInterner.MULTIPLIER, 31);
  }

  /** Adds a value to the column of that name, or has it cut again. */
  public void value(long name, int from, int to) {
    NamedColumn column = columns.get(name);
    if (column.inner != null && depth < MAX_DEPTH) {
      cutAgain(column.inner, name, from, to);
      return;
    }
    int start = text.indexInText(from);
    int end = text.indexInText(to);
    if (start == text.length) {
      // The value is empty, and a slice cannot start at 4 MiB.
      return;
    }
    if (column.siblings != null) {
      column.siblings.beforeValue(column, builder);
    }
    if (text.holdsMarks || end - start > ColumnLimits.MAX_VALUE_BYTES) {
      addPieces(column, name, start, end);
    } else {
      builder.addValue(column, start, end);
    }
  }

  public void endRow(int to) {
    builder.endRow(text.indexInText(to));
  }

  /**
   * Does what {@link #value} and {@link #endRow} would for a row that is the last one over again:
   * it has the same fixed text, and values with the same names, from {@code firstName} up, that lie
   * one byte apart. It is much quicker, but may decline.
   */
  public boolean tryRepeatRow(long firstName, int[] ends, int to) {
    if (repeated == null) {
      repeated = plainColumns(firstName, ends.length);
    }
    if (repeated.length != ends.length
        || repeated[0].name != firstName
        || to - builder.taken > ColumnLimits.MAX_VALUE_BYTES) {
      return false;
    }
    builder.repeatRow(repeated, ends, to);
    return true;
  }

  /** Returns none if a value or the row would need more than a slice and a hole. */
  private NamedColumn[] plainColumns(long firstName, int count) {
    boolean fitsOneTemplate = (count + 1) * (CutRows.HOLE_BYTES + 1) < ColumnLimits.MAX_VALUE_BYTES;
    if (!fitsOneTemplate || text.shown != text.bytes || text.holdsMarks) {
      return NONE;
    }
    NamedColumn[] found = new NamedColumn[count];
    Arrays.setAll(found, i -> columns.get(firstName + i));
    return Arrays.stream(found).allMatch(NamedColumn::isPlain) ? found : NONE;
  }

  /** The inner cutter gets a stand-in, which it may write over within the value. */
  private void cutAgain(Cutter inner, long name, int from, int to) {
    byte[] outer = text.shown;
    text.showWritable(from, to);
    byte after = text.shown[to];
    text.shown[to] = '\n';
    depth++;
    inner.cut(this, nameOf(name + 1, from, from), from, to);
    depth--;
    text.shown[to] = after;
    text.shown = outer;
  }

  /**
   * Splits a value that is too long or holds marks, which are left to the template. Pieces after
   * the first have a column of their own, so that {@code column} stays abreast of the others.
   */
  private void addPieces(NamedColumn column, long name, int from, int to) {
    if (to - from > ColumnLimits.MAX_VALUE_BYTES) {
      column.noteWholeLength(from, to - from);
    }
    int at = from;
    do {
      int limit = Math.min(at + ColumnLimits.MAX_VALUE_BYTES, to);
      int end = Bytes.indexOf(text.bytes, at, limit, Templates.MARK);
      if (at == from) {
        builder.addValue(column, at, end);
      } else if (end > at) {
        NamedColumn later = columns.get(~name);
        later.holdsLaterPieces = true;
        builder.addValue(later, at, end);
      }
      at = end < limit ? end + 1 : end;
    } while (at < to && !builder.isFull);
  }

  /** Returns the columns that have a name of their own, which leaves out the shared one. */
  public List<NamedColumn> namedColumns() {
    List<NamedColumn> all = columns.all();
    return all.subList(CutRows.SHARED + 1, all.size());
  }

  /** Tells whether rows have hundreds of columns. The longest rows have been cut into several. */
  boolean areWide() {
    return columns.all().size() > WIDE_COLUMNS
        && builder.values > WIDE_COLUMNS / 4 * builder.rows().count;
  }

  public boolean repeatsItsTemplates() {
    return percentNewTemplates() <= 20;
  }

  /** Returns the percentage of rows that have a template which no earlier row has. */
  public int percentNewTemplates() {
    Column rows = builder.rows();
    return 100 * rows.entries.count / Math.max(rows.count, 1);
  }

  public CutRows result() {
    List<SliceList> values = columns.all().stream().map(column -> column.values).toList();
    return new CutRows(builder.rows(), values, builder.taken);
  }
}
