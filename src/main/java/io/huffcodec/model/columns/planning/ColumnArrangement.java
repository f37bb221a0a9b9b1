package io.huffcodec.model.columns.planning;

import io.huffcodec.model.columns.ColumnLimits;
import io.huffcodec.model.columns.Digits;
import io.huffcodec.model.columns.Slice;
import io.huffcodec.model.columns.Templates;
import io.huffcodec.model.columns.writing.Column;
import io.huffcodec.model.columns.writing.SliceList;
import io.huffcodec.model.columns.writing.TemplateWriter;
import io.huffcodec.support.bits.Bytes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Tidies collected rows for writing. Short columns are merged, what all values of a column have in
 * common moves into the templates, and the columns are put in the order that suits keys.
 */
final class ColumnArrangement {
  /** Fewer values do not pay for a column. */
  private static final int MIN_COUNT = 24;

  /**
   * What replaces a hole: the first {@code prefix} bytes of the value {@code sample}, then a hole
   * unless the column is constant, then the last {@code suffix} bytes of that value.
   */
  private record Filling(Column column, int sample, int prefix, int suffix) {
    boolean isConstant() {
      return column.entries.count == 1;
    }
  }

  final Column rows;
  final List<Column> columns = new ArrayList<>();
  final TemplateWriter templates = new TemplateWriter();

  private final byte[] text;
  private final Filling[] fillings;
  private final int[] holes;

  ColumnArrangement(CutRows collected, int patience) {
    List<SliceList> values = collected.values();
    rows = collected.rows();
    text = values.get(CutRows.SHARED).bytes;
    fillings = new Filling[values.size()];
    holes = new int[fillings.length];
    int[] owners = mergeShortColumns(values);
    List<Integer> kept = new ArrayList<>();
    for (int i = 0; i < fillings.length; i++) {
      if (owners[i] == i && values.get(i).count > 0) {
        fillings[i] = trim(Column.of(values.get(i), patience));
        if (!fillings[i].isConstant()) {
          kept.add(i);
        }
      }
    }
    kept.sort(Comparator.comparingInt(i -> rank(fillings[i].column)));
    for (int i : kept) {
      holes[i] = Templates.FIRST_HOLE + columns.size();
      columns.add(fillings[i].column);
    }
    for (int id = 0; id < rows.entries.count; id++) {
      writeTemplate(rows.entries, id, owners);
    }
  }

  /** Returns for each column the one that now has its values. */
  private static int[] mergeShortColumns(List<SliceList> columns) {
    SliceList shared = columns.get(CutRows.SHARED);
    int[] owners = new int[columns.size()];
    for (int i = CutRows.SHARED + 1; i < owners.length; i++) {
      SliceList column = columns.get(i);
      owners[i] =
          column.count < MIN_COUNT && shared.count + column.count <= ColumnLimits.MAX_COUNT
              ? CutRows.SHARED
              : i;
      for (int k = 0; owners[i] != i && k < column.count; k++) {
        shared.add(column.slices[k]);
      }
    }
    // As unsigned numbers, slices are in the order of the text.
    int[] slices = shared.slices;
    Arrays.setAll(slices, k -> slices[k] ^ Integer.MIN_VALUE);
    Arrays.sort(slices, 0, shared.count);
    Arrays.setAll(slices, k -> slices[k] ^ Integer.MIN_VALUE);
    return owners;
  }

  /**
   * A column of many entries tells more about one of few than the other way round, so it goes
   * first. Those that hardly repeat cannot be keys, and go last.
   */
  static int rank(Column column) {
    return 2 * column.entries.count > column.count ? 0 : -column.entries.count;
  }

  /** Takes off what all entries start and end with. Digits stay, since they belong to a number. */
  private Filling trim(Column column) {
    SliceList entries = column.entries;
    int sample = entries.slices[0];
    int start = Slice.start(sample);
    int end = start + Slice.length(sample);
    if (entries.count == 1) {
      return new Filling(column, sample, end - start, 0);
    }
    int prefix = 0;
    while (prefix < end - start && !Digits.isDigit(text[start + prefix])) {
      prefix++;
    }
    for (int id = 1; id < entries.count && prefix > 0; id++) {
      int other = entries.start(id);
      int most = Math.min(prefix, entries.length(id));
      int differing = Arrays.mismatch(text, start, start + most, text, other, other + most);
      prefix = differing < 0 ? most : differing;
    }
    int suffix = 0;
    while (start + prefix < end - suffix
        && !Digits.isDigit(text[end - suffix - 1])
        && allEndAlike(entries, prefix, suffix + 1)) {
      suffix++;
    }
    for (int id = 0; id < entries.count && prefix + suffix > 0; id++) {
      entries.slices[id] =
          Slice.of(entries.start(id) + prefix, entries.length(id) - prefix - suffix);
    }
    return new Filling(column, sample, prefix, suffix);
  }

  /** Tells whether all entries have the same byte {@code back} from their end, past the prefix. */
  private boolean allEndAlike(SliceList entries, int prefix, int back) {
    byte wanted = text[entries.start(0) + entries.length(0) - back];
    for (int id = 1; id < entries.count; id++) {
      int at = entries.length(id) - back;
      if (at < prefix || text[entries.start(id) + at] != wanted) {
        return false;
      }
    }
    return true;
  }

  private void writeTemplate(SliceList raw, int id, int[] owners) {
    int end = raw.start(id) + raw.length(id);
    for (int at = raw.start(id); at < end; ) {
      int mark = Bytes.indexOf(raw.bytes, at, end, Templates.MARK);
      templates.fixed(raw.bytes, at, mark - at);
      if (mark < end) {
        int index = Bytes.getChar(raw.bytes, mark + 1) - 1;
        if (index == CutRows.MARK_ITSELF) {
          templates.mark(Templates.MARK_ITSELF);
        } else {
          writeHole(owners[index]);
        }
      }
      at = mark + CutRows.HOLE_BYTES;
    }
    templates.mark(Templates.END);
  }

  private void writeHole(int index) {
    Filling filling = fillings[index];
    int start = Slice.start(filling.sample);
    int end = start + Slice.length(filling.sample);
    templates.fixed(text, start, filling.prefix);
    if (!filling.isConstant()) {
      templates.mark(holes[index]);
    }
    templates.fixed(text, end - filling.suffix, filling.suffix);
  }
}
