package io.huffcodec.model.columns;

import static io.huffcodec.model.columns.IdSymbols.AS_GUESSED;
import static io.huffcodec.model.columns.IdSymbols.FIRST_ID;
import static io.huffcodec.model.columns.IdSymbols.NEW;

import io.huffcodec.format.HuffException;
import io.huffcodec.support.bits.BitReader;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads a column's {@link IdSymbols}, and stores the ids that they stand for. It is reused. */
final class IdReader {
  /** What a loop returns in place of the count of entries, for an id that is not among them. */
  private static final int INVALID = -1;

  private final ValueStore store;
  private final NumberReader scratch;

  IdReader(ValueStore store, NumberReader scratch) {
    this.store = store;
    this.scratch = scratch;
  }

  /**
   * Fills a range of the store's values, and returns the count of entries.
   *
   * @param other the column that the key names, if it does
   */
  int read(int key, @Nullable DecodedColumn other, int first, int count, BitReader in)
      throws HuffException {
    int entries;
    if (other != null) {
      entries = readKeyed(other, first, count, in);
    } else if (!scratch.readUnlessAll(NEW, FIRST_ID, 0, count, in)) {
      Arrays.fill(store.values, first, first + count, 0);
      entries = 1;
    } else if (key == ColumnKey.OWN) {
      entries = succeedingIds(first, count);
    } else {
      entries = plainIds(key == ColumnKey.NONE ? -1 : 0, first, count);
    }
    if (entries == INVALID || entries > ColumnLimits.MAX_ENTRIES) {
      throw in.corrupt("id is not that of an entry, or there are over " + ColumnLimits.MAX_ENTRIES);
    }
    return entries;
  }

  private int readKeyed(DecodedColumn other, int first, int count, BitReader in)
      throws HuffException {
    int groups = other.copyIds(count, store, scratch.keys);
    scratch.read(0, groups, in);
    return scratch.readUnlessAll(AS_GUESSED, AS_GUESSED, groups, count, in)
        ? keyedIds(scratch.groups.start(scratch.keys, count, groups), first, count)
        : settledIds(first, count);
  }

  /** With no key, the mask makes the guess invalid, so that its symbol is refused. */
  private int plainIds(int guessMask, int first, int count) {
    long[] symbols = scratch.numbers;
    int[] ids = store.values;
    int seen = 0;
    for (int i = 0, previous = 0; i < count; i++) {
      long id = IdSymbols.id(symbols[i], seen, previous | guessMask);
      seen += IdSymbols.isNew(symbols[i]);
      if (id < 0 || id >= seen) {
        return INVALID;
      }
      previous = (int) id;
      ids[first + i] = previous;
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
      long id = IdSymbols.id(symbols[i], seen, successors[previous]);
      seen += IdSymbols.isNew(symbols[i]);
      if (id >= seen) {
        return INVALID;
      }
      successors[previous] = (int) id;
      previous = (int) id;
      ids[first + i] = previous;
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
    for (int i = 0, previous = 0; i < count; i++) {
      int key = keys[i];
      int place = groups.place(key);
      long id = IdSymbols.id(symbols[place], seen, place < firsts ? previous : last[key]);
      seen += IdSymbols.isNew(symbols[place]);
      if (id >= seen) {
        return INVALID;
      }
      previous = (int) id;
      last[key] = previous;
      ids[first + i] = previous;
    }
    return seen;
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
        long id = IdSymbols.id(symbol, seen, i == 0 ? 0 : ids[first + i - 1]);
        seen += IdSymbols.isNew(symbol);
        if (id >= seen) {
          return INVALID;
        }
        byGroup[groups++] = (int) id;
      }
      ids[first + i] = byGroup[keys[i]];
    }
    return seen;
  }
}
