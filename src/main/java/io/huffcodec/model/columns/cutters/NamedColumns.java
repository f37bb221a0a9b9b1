package io.huffcodec.model.columns.cutters;

import io.huffcodec.model.columns.ColumnLimits;
import io.huffcodec.model.columns.planning.CutRows;
import io.huffcodec.model.columns.writing.ValueInterner;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Finds the column of a name, and makes it on first use. It is reused. */
final class NamedColumns {

  private static final int SLOT_BITS = 13;
  private static final int MAX_PROBES = 8;

  private final CutText text;
  private final NamedColumn[] columns = new NamedColumn[ColumnLimits.MAX_COLUMNS];
  private int count;
  private Map<Long, Cutter> innerCutters = Map.of();

  /** Hashed by name, the index of a column. A slot that holds {@link CutRows#SHARED} is free. */
  private final char[] slots = new char[1 << SLOT_BITS];

  NamedColumns(CutText text) {
    this.text = text;
  }

  /** Drops all columns. New ones find their inner cutter in {@code innerCutters}, by name. */
  void restart(Map<Long, Cutter> innerCutters) {
    this.innerCutters = innerCutters;
    Arrays.fill(slots, (char) CutRows.SHARED);
    // An empty column takes the places of the old ones, so that their values can be freed.
    Arrays.fill(columns, 0, count, new NamedColumn(0, CutRows.SHARED, null, text));
    columns[CutRows.SHARED] = new NamedColumn(0, CutRows.SHARED, null, text);
    count = 1;
  }

  /** Returns the columns by their index. */
  List<NamedColumn> all() {
    return Arrays.asList(columns).subList(0, count);
  }

  NamedColumn get(long name) {
    int slot = (int) ((name * ValueInterner.MULTIPLIER) >>> -SLOT_BITS);
    int index = slots[slot];
    NamedColumn column = columns[index];
    return column.name == name && index != CutRows.SHARED ? column : probe(name, slot);
  }

  private NamedColumn probe(long name, int home) {
    int slot = home;
    for (int probe = 0; probe < MAX_PROBES; probe++, slot = (slot + 1) & (slots.length - 1)) {
      if (slots[slot] == CutRows.SHARED) {
        return add(name, slot);
      }
      if (columns[slots[slot]].name == name) {
        return columns[slots[slot]];
      }
    }
    return columns[CutRows.SHARED];
  }

  private NamedColumn add(long name, int slot) {
    if (count == columns.length) {
      return columns[CutRows.SHARED];
    }
    slots[slot] = (char) count;
    columns[count] = new NamedColumn(name, count, innerCutters.get(name), text);
    return columns[count++];
  }
}
