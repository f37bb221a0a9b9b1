package io.huffcodec.model.columns;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.Bytes;
import java.util.ArrayList;
import java.util.List;

/** Reads one column after another into a {@link ValueStore}. It is reused. */
final class ColumnReader {
  /** The rows, and the columns that have been read. */
  final List<DecodedColumn> columns = new ArrayList<>();

  private final ValueStore store;
  private final NumberReader scratch;
  private final PictureFiller pictures;

  ColumnReader(ValueStore store, NumberReader scratch) {
    this.store = store;
    this.scratch = scratch;
    this.pictures = new PictureFiller(store, scratch);
  }

  /** Starts a segment with its rows, whose entries are left for the caller to fill. */
  DecodedColumn readRows(int count, BitReader in) throws HuffException {
    columns.clear();
    int first = start(count, in);
    int key = readKey(false, in);
    int templates = readIds(key, first, count, in);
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
          read(readIds(key, first, count, in), ColumnForm.BY_ID.get(id - 1), in);
      if (form == ColumnForm.PICTURES) {
        key = readKey(true, in);
        pictures.fill(
            first,
            count,
            entries,
            key,
            key > ColumnKey.OWN ? columns.get(ColumnKey.column(key)) : null,
            in);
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

  private int readKeyedIds(DecodedColumn other, int first, int count, BitReader in)
      throws HuffException {
    // Ids are numbered by first use, so the highest tells how many groups there are.
    int groups = 0;
    for (int i = 0; i < count; i++) {
      int id = other.inRow(i, store);
      scratch.keys[i] = (char) id;
      groups = Math.max(groups, id + 1);
    }
    scratch.read(0, groups, in);
    scratch.read(groups, count, in);
    long differing = 0;
    for (int i = groups; i < count; i++) {
      differing |= scratch.numbers[i] ^ IdSymbols.AS_GUESSED;
    }
    if (differing == 0) {
      return settledIds(first, count);
    }
    return keyedIds(scratch.groups.start(scratch.keys, count, groups), first, count);
  }

  /** Where the key settles the value, only the first of each group needs its symbol. */
  private int settledIds(int first, int count) {
    int[] byGroup = scratch.unfinished;
    char[] keys = scratch.keys;
    int[] ids = store.values;
    int seen = 0;
    for (int i = 0, groups = 0; i < count; i++) {
      if (keys[i] == groups) {
        long symbol = scratch.numbers[groups];
        byGroup[groups] = IdSymbols.id(symbol, seen, i == 0 ? 0 : ids[first + i - 1]);
        seen += IdSymbols.isNew(symbol);
        if (byGroup[groups++] >= seen) {
          return -1;
        }
      }
      ids[first + i] = byGroup[keys[i]];
    }
    return seen;
  }

  /** Returns the count of entries. */
  private int readIds(int key, int first, int count, BitReader in) throws HuffException {
    int seen;
    if (ColumnKey.isId(key)) {
      seen = readKeyedIds(columns.get(ColumnKey.column(key)), first, count, in);
    } else {
      scratch.read(0, count, in);
      seen =
          key == ColumnKey.OWN
              ? succeedingIds(first, count)
              : plainIds(key == ColumnKey.NONE ? -1 : 0, first, count);
    }
    if (seen < 0 || seen > ColumnLimits.MAX_ENTRIES) {
      throw in.corrupt("id is not that of an entry, or there are over " + ColumnLimits.MAX_ENTRIES);
    }
    return seen;
  }

  // These three return the count of entries, or -1 for an id that is not among them.

  /** With no key, the mask makes the guess invalid, so that its symbol is refused. */
  private int plainIds(int guessMask, int first, int count) {
    long[] symbols = scratch.numbers;
    int[] ids = store.values;
    int seen = 0;
    for (int i = 0, id = 0; i < count; i++) {
      id = IdSymbols.id(symbols[i], seen, id | guessMask);
      seen += IdSymbols.isNew(symbols[i]);
      if (id < 0 || id >= seen) {
        return -1;
      }
      ids[first + i] = id;
    }
    return seen;
  }

  private int succeedingIds(int first, int count) {
    long[] symbols = scratch.numbers;
    int[] successors = scratch.unfinished;
    int[] ids = store.values;
    for (int id = 0; id < count; id++) {
      successors[id] = id;
    }
    int seen = 0;
    for (int i = 0, previous = 0; i < count; i++) {
      int id = IdSymbols.id(symbols[i], seen, successors[previous]);
      seen += IdSymbols.isNew(symbols[i]);
      if (id >= seen) {
        return -1;
      }
      successors[previous] = id;
      ids[first + i] = id;
      previous = id;
    }
    return seen;
  }

  private int keyedIds(int firsts, int first, int count) {
    long[] symbols = scratch.numbers;
    int[] last = scratch.unfinished;
    char[] keys = scratch.keys;
    KeyOrder groups = scratch.groups;
    int[] ids = store.values;
    int seen = 0;
    for (int i = 0, id = 0; i < count; i++) {
      int place = groups.place(keys[i]);
      id = IdSymbols.id(symbols[place], seen, place < firsts ? id : last[keys[i]]);
      seen += IdSymbols.isNew(symbols[place]);
      if (id >= seen) {
        return -1;
      }
      last[keys[i]] = id;
      ids[first + i] = id;
    }
    return seen;
  }
}
