package io.huffcodec.model.columns;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.Bytes;
import java.util.ArrayList;
import java.util.List;

/** Reads one column after another into a {@link Store}. It is reused. */
final class ColumnReader {
  /** The rows, and the columns that have been read. */
  final List<Stored> columns = new ArrayList<>();

  private final Store store;
  private final NumberReader scratch;
  private final PictureFiller pictures;

  ColumnReader(Store store, NumberReader scratch) {
    this.store = store;
    this.scratch = scratch;
    this.pictures = new PictureFiller(store, scratch);
  }

  /** Starts a segment with its rows, whose entries are left for the caller to fill. */
  Stored readRows(int count, BitReader in) throws HuffException {
    columns.clear();
    int first = start(count, in);
    int key = readKey(false, in);
    int templates = readIds(key, first, count, in);
    Stored entries =
        new Stored(Form.TEXT, Key.NONE, store.takeValues(templates, in), templates, null);
    columns.add(new Stored(Form.DICTIONARY, key, first, count, entries));
    return entries;
  }

  void readColumn(int count, BitReader in) throws HuffException {
    columns.add(read(count, Form.DICTIONARY, in));
  }

  private int start(int count, BitReader in) throws HuffException {
    if (count < 1 || count > Limits.MAX_COUNT) {
      throw in.corrupt("count of " + count + " values is not from 1 to " + Limits.MAX_COUNT);
    }
    int first = store.takeValues(count, in);
    scratch.reserve(count, in);
    return first;
  }

  private Stored read(int count, Form highest, BitReader in) throws HuffException {
    int first = start(count, in);
    int id = in.readByte();
    if (id >= Form.BY_ID.size()) {
      throw in.unsupported("column form", id);
    }
    Form form = Form.BY_ID.get(id);
    if (id > highest.id()) {
      throw in.corrupt("the form " + form + " may not be nested here");
    }
    if (form == Form.TEXT) {
      readText(first, count, in);
    } else if (form == Form.POSITIONS) {
      readPositions(first, count, in);
    } else {
      int key = readKey(false, in);
      Stored entries = read(readIds(key, first, count, in), Form.BY_ID.get(id - 1), in);
      if (form == Form.PICTURES) {
        key = readKey(true, in);
        pictures.fill(
            first, count, entries, key, key > Key.OWN ? columns.get(Key.column(key)) : null, in);
      }
      return new Stored(form, key, first, count, entries);
    }
    return new Stored(form, Key.NONE, first, count, null);
  }

  private int readKey(boolean isForNumbers, BitReader in) throws HuffCorruptException {
    int key = in.readVarint();
    int column = Key.column(key);
    boolean isValid =
        key <= Key.OWN
            || (column < columns.size()
                && (Key.isId(key)
                    ? columns.get(column).form() == Form.DICTIONARY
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
    if (length > Limits.MAX_VALUE_BYTES) {
      throw in.corrupt("value is longer than " + Limits.MAX_VALUE_BYTES + " bytes");
    }
    return (int) length;
  }

  /** Returns the count of entries. */
  private int readIds(int key, int first, int count, BitReader in) throws HuffException {
    int seen;
    if (Key.isId(key)) {
      Stored other = columns.get(Key.column(key));
      int bound = 0;
      for (int i = 0; i < count; i++) {
        int id = other.inRow(i, store);
        scratch.keys[i] = (char) id;
        bound = Math.max(bound, id + 1);
      }
      seen = keyedIds(scratch.readGrouped(count, bound, in), first, count);
    } else {
      scratch.read(0, count, in);
      seen =
          key == Key.OWN
              ? succeedingIds(first, count)
              : plainIds(key == Key.NONE ? -1 : 0, first, count);
    }
    if (seen < 0 || seen > Limits.MAX_ENTRIES) {
      throw in.corrupt("id is not that of an entry, or there are over " + Limits.MAX_ENTRIES);
    }
    return seen;
  }

  // These three return the count of entries, or -1 for an id that is not among them.

  /** The mask is added to the guess, so that with no key there is none. */
  private int plainIds(int guessMask, int first, int count) {
    long[] symbols = scratch.numbers;
    int[] ids = store.values;
    int seen = 0;
    for (int i = 0, id = 0; i < count; i++) {
      id = Symbols.id(symbols[i], seen, id | guessMask);
      seen += Symbols.isNew(symbols[i]);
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
      int id = Symbols.id(symbols[i], seen, successors[previous]);
      seen += Symbols.isNew(symbols[i]);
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
    Groups groups = scratch.groups;
    int[] ids = store.values;
    int seen = 0;
    for (int i = 0, id = 0; i < count; i++) {
      int place = groups.place(keys[i]);
      id = Symbols.id(symbols[place], seen, place < firsts ? id : last[keys[i]]);
      seen += Symbols.isNew(symbols[place]);
      if (id >= seen) {
        return -1;
      }
      last[keys[i]] = id;
      ids[first + i] = id;
    }
    return seen;
  }
}
