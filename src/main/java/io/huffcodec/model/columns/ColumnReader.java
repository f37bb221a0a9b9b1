package io.huffcodec.model.columns;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.Bytes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one column after another into a {@link ValueStore}. It is reused. */
final class ColumnReader {
  /** The rows, and the columns that have been read. */
  final List<DecodedColumn> columns = new ArrayList<>();

  private final ValueStore store;
  private final NumberReader scratch;
  private final IdReader ids;
  private final PictureFiller pictures;

  ColumnReader(ValueStore store, NumberReader scratch) {
    this.store = store;
    this.scratch = scratch;
    this.ids = new IdReader(store, scratch);
    this.pictures = new PictureFiller(store, scratch);
  }

  /** Starts a segment with its rows, whose entries are left for the caller to fill. */
  DecodedColumn readRows(int count, BitReader in) throws HuffException {
    columns.clear();
    int first = start(count, in);
    int key = readKey(false, in);
    int templates = ids.read(key, namedBy(key), first, count, in);
    DecodedColumn entries =
        new DecodedColumn(
            ColumnForm.TEXT, ColumnKey.NONE, store.takeValues(templates, in), templates, null);
    columns.add(new DecodedColumn(ColumnForm.DICTIONARY, key, first, count, entries));
    return entries;
  }

  void readColumn(int count, BitReader in) throws HuffException {
    columns.add(read(count, ColumnForm.DICTIONARY, in));
  }

  private int start(int count, BitReader in) throws HuffException {
    if (count < 1 || count > ColumnLimits.MAX_COUNT) {
      throw in.corrupt("count of " + count + " values is not from 1 to " + ColumnLimits.MAX_COUNT);
    }
    int first = store.takeValues(count, in);
    scratch.reserve(count, in);
    return first;
  }

  private DecodedColumn read(int count, ColumnForm highest, BitReader in) throws HuffException {
    int first = start(count, in);
    int id = in.readByte();
    if (id >= ColumnForm.BY_ID.size()) {
      throw in.unsupported("column form", id);
    }
    ColumnForm form = ColumnForm.BY_ID.get(id);
    if (id > highest.id()) {
      throw in.corrupt("the form " + form + " may not be nested here");
    }
    if (form == ColumnForm.TEXT) {
      readText(first, count, in);
    } else if (form == ColumnForm.POSITIONS) {
      readPositions(first, count, in);
    } else {
      int key = readKey(false, in);
      DecodedColumn entries =
          read(ids.read(key, namedBy(key), first, count, in), ColumnForm.BY_ID.get(id - 1), in);
      if (form == ColumnForm.PICTURES) {
        key = readKey(true, in);
        pictures.fill(first, count, entries, key, namedBy(key), in);
      }
      return new DecodedColumn(form, key, first, count, entries);
    }
    return new DecodedColumn(form, ColumnKey.NONE, first, count, null);
  }

  private int readKey(boolean isForNumbers, BitReader in) throws HuffCorruptException {
    int key = in.readVarint();
    int column = ColumnKey.column(key);
    boolean isValid =
        key <= ColumnKey.OWN
            || (column < columns.size()
                && (ColumnKey.isId(key)
                    ? columns.get(column).form() == ColumnForm.DICTIONARY
                    : isForNumbers && column > 0));
    if (!isValid) {
      throw in.corrupt("key " + key + " names no earlier column that can serve it");
    }
    return key;
  }

  private @Nullable DecodedColumn namedBy(int key) {
    return key > ColumnKey.OWN ? columns.get(ColumnKey.column(key)) : null;
  }

  private void readText(int first, int count, BitReader in) throws HuffCorruptException {
    int at = store.textAt;
    for (int i = 0; i < count; i++) {
      int end = Bytes.indexOf(store.bytes, at, store.textEnd, Templates.MARK);
      if (end == store.textEnd) {
        throw in.corrupt("columns need more text than there is");
      }
      store.values[first + i] = Slice.of(at, checkLength(end - at, in));
      at = end + 1;
    }
    store.textAt = at;
  }

  private void readPositions(int first, int count, BitReader in) throws HuffException {
    scratch.read(0, count, in);
    int[] slices = scratch.unfinished;
    for (int i = 0; i < count; i++) {
      int length = checkLength(scratch.numbers[i], in);
      slices[i] = Slice.of(store.takeBytes(length, in), length);
    }
    System.arraycopy(slices, 0, store.values, first, count);
    byte[] bytes = store.bytes;
    byte[] plane = scratch.plane;
    for (int position = 0, left = count; left > 0; position++) {
      left = Slice.keepLonger(slices, left, position);
      scratch.readPlane(left, in);
      for (int i = 0; i < left; i++) {
        bytes[Slice.start(slices[i]) + position] = plane[i];
      }
    }
  }

  private static int checkLength(long length, BitReader in) throws HuffCorruptException {
    if (length > ColumnLimits.MAX_VALUE_BYTES) {
      throw in.corrupt("value is longer than " + ColumnLimits.MAX_VALUE_BYTES + " bytes");
    }
    return (int) length;
  }
}
