package io.huffcodec.model.columns;

import io.huffcodec.format.HuffException;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.Empty;
import io.huffcodec.support.memory.ClaimedBuffer;
import io.huffcodec.support.memory.MemoryBudget;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the fields of a columns segment that follow its length. It is reused. */
public final class ColumnsDecoder {
  private final NestedReader nested;
  private final ValueStore store;
  private final TemplateReader templates;
  private final ColumnReader reader;

  /** Makes a decoder that keeps its text in a buffer which others may use between its calls. */
  public ColumnsDecoder(NestedReader nested, MemoryBudget budget, ClaimedBuffer buffer) {
    this.nested = nested;
    this.store = new ValueStore(budget, buffer);
    this.templates = new TemplateReader(store, budget);
    this.reader = new ColumnReader(store, new NumberReader(nested, budget));
  }

  /** Returns how much of the buffer a segment of this length takes. */
  public static int bufferBytes(int length) {
    return ValueStore.bufferBytes(length);
  }

  /** Returns the most that is claimed beside the buffer. */
  public static long mostBytes(int length) {
    return ValueStore.valueBytes(length)
        + NumberReader.bytesFor(Math.min(ColumnLimits.mostValues(length), ColumnLimits.MAX_COUNT))
        + TemplateReader.bytesFor(
            ColumnLimits.mostBytes(length), Math.min(length, ColumnLimits.MAX_COLUMNS));
  }

  public void read(BitReader in, byte[] out, int start, int end, @Nullable ColumnReporter costs)
      throws HuffException {
    int rowCount = in.readVarint();
    store.start(end - start, in.readVarint(), in);
    for (int at = 0; ; at = nested.read(in, store.bytes, at, store.textEnd, store.values)) {
      if (costs != null) {
        costs.passText(at, in);
      }
      if (at == store.textEnd) {
        break;
      }
    }
    DecodedColumn entries = reader.readRows(rowCount, in);
    List<DecodedColumn> columns = reader.columns;
    templates.read(columns.get(0), entries, in);
    for (int column = 0; column <= templates.columnCount; column++) {
      if (column > 0) {
        reader.readColumn(templates.columns[column], in);
      }
      if (costs != null) {
        costs.passColumn(columns.get(column), templates, store, in);
      }
    }
    if (store.textAt < store.textEnd) {
      throw in.corrupt("text is left over");
    }
    long length = templates.fixedBytes;
    resolve(columns.get(0));
    for (int column = 1; column < columns.size(); column++) {
      length += resolve(columns.get(column));
      templates.columns[column] = columns.get(column).first();
    }
    if (length != end - start) {
      throw in.corrupt("rows do not add up to the segment's length");
    }
    templates.fill(columns.get(0), out, start, end);
    // The buffer's owner may replace it.
    store.bytes = Empty.BYTES;
  }

  /** Replaces a dictionary's ids with their entries, and returns the bytes of all values. */
  private int resolve(DecodedColumn column) {
    int[] values = store.values;
    DecodedColumn entries = column.entries();
    int end = column.first() + column.count();
    int length = 0;
    if (column.form() == ColumnForm.DICTIONARY && entries != null) {
      for (int i = column.first(), first = entries.first(); i < end; i++) {
        values[i] = values[first + values[i]];
        length += Slice.length(values[i]);
      }
    } else {
      for (int i = column.first(); i < end; i++) {
        length += Slice.length(values[i]);
      }
    }
    return length;
  }
}
