package io.huffcodec.model.columns.planning;

import io.huffcodec.model.columns.ColumnKey;
import io.huffcodec.model.columns.writing.Column;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Ranks what might predict a column, by its first rows, so that few keys need a full trial. */
final class KeyFinder {
  /** Only the nearest columns are tried, which keeps the time linear in their count. */
  private static final int MOST_TRIED = 48;

  /** A key needs no trial against none if it guesses wrong less than once in this many rows. */
  private static final int GOOD_GUESSES = 4;

  /** The same, for a trial against the next best key too. */
  private static final int SURE_GUESSES = 8;

  private record Earlier(int index, Column column) {}

  private record Score(int key, long cost) {}

  private interface Cost {
    /** May give up once the cost has reached a bound, and then returns at least that. */
    long under(Column key, long bound);
  }

  private final List<Earlier> all = new ArrayList<>();
  private final List<Earlier> dictionaries = new ArrayList<>();
  private final int sampleSize;
  private final int keysKept;
  private final WorkBudget budget;
  private final long[] last;
  private final int[] zeros;

  /**
   * Makes a finder that looks at {@code sampleSize} rows, and names up to {@code keysKept} keys
   * beside none.
   */
  KeyFinder(int sampleSize, int keysKept, WorkBudget budget) {
    this.budget = budget;
    this.sampleSize = sampleSize;
    this.keysKept = keysKept;
    this.last = new long[sampleSize];
    this.zeros = new int[sampleSize];
  }

  void clear() {
    all.clear();
    dictionaries.clear();
  }

  void add(Column column, boolean isDictionary) {
    Earlier added = new Earlier(all.size(), column);
    all.add(added);
    if (isDictionary) {
      dictionaries.add(added);
    }
  }

  Column column(int key) {
    return all.get(ColumnKey.column(key)).column;
  }

  /** Returns the keys under which the fewest ids would be guessed wrong. */
  List<Integer> forIds(Column column, boolean mayUseColumns) {
    int rows = Math.min(column.count, sampleSize);
    List<Score> scores = new ArrayList<>();
    scores.add(new Score(ColumnKey.PREVIOUS, misses(column, rows, zeros, 1, Long.MAX_VALUE)));
    scores.add(new Score(ColumnKey.OWN, successionMisses(column, rows)));
    if (mayUseColumns) {
      score(
          dictionaries,
          column,
          true,
          scores,
          (key, bound) ->
              misses(column, Math.min(rows, key.count), key.ids, key.entries.count, bound));
    }
    return best(scores, column.count);
  }

  /** Returns the keys under which the numbers of a column of pictures take the smallest steps. */
  List<Integer> forNumbers(Column pictures, long[] numbers, boolean mayUseColumns) {
    int rows = Math.min(pictures.count, sampleSize / 2);
    List<Score> scores = new ArrayList<>();
    scores.add(new Score(ColumnKey.PREVIOUS, stepBits(numbers, rows, zeros, Long.MAX_VALUE)));
    if (pictures.entries.count > 1) {
      scores.add(new Score(ColumnKey.OWN, stepBits(numbers, rows, pictures.ids, Long.MAX_VALUE)));
    }
    if (mayUseColumns) {
      score(
          dictionaries,
          pictures,
          true,
          scores,
          (key, bound) -> stepBits(numbers, Math.min(rows, key.count), key.ids, bound));
      // Parsing is slow, and a column that is near is near in every row.
      int few = Math.min(rows, sampleSize / 32);
      score(
          all.subList(1, all.size()),
          pictures,
          false,
          scores,
          (other, bound) -> distanceBits(numbers, few, other.firstNumbers(few)) * rows / few);
    }
    return best(scores, distanceBits(numbers, rows, new long[rows]));
  }

  /**
   * Adds the best key among the columns with as many values as {@code column}, give or take one.
   */
  private void score(
      List<Earlier> earlier, Column column, boolean byId, List<Score> scores, Cost cost) {
    Score best = scores.get(0);
    for (int i = earlier.size() - 1, tried = 0;
        i >= 0 && tried < MOST_TRIED && best.cost > 0 && !budget.isSpent();
        i--) {
      Earlier other = earlier.get(i);
      if (Math.abs(other.column.count - column.count) <= 1) {
        tried++;
        long its = cost.under(other.column, best.cost);
        if (its < best.cost) {
          best =
              new Score(byId ? ColumnKey.idOf(other.index) : ColumnKey.numberOf(other.index), its);
        }
      }
    }
    scores.add(best);
  }

  /** Far below the cost {@code unguessed}, the best key needs no trial against others. */
  private List<Integer> best(List<Score> scores, long unguessed) {
    scores.sort(Comparator.comparingLong(Score::cost));
    int kept = budget.isSpent() ? 1 : keysKept;
    if (kept <= 2 && scores.get(0).cost <= unguessed / SURE_GUESSES) {
      return List.of(scores.get(0).key);
    }
    List<Integer> keys = new ArrayList<>();
    for (Score score : scores) {
      boolean isClose = kept > 2 || score.cost <= 2 * scores.get(0).cost;
      if (keys.size() < kept && isClose && !keys.contains(score.key)) {
        keys.add(score.key);
      }
    }
    if (kept > 1 || scores.get(0).cost > unguessed / GOOD_GUESSES) {
      keys.add(0, ColumnKey.NONE);
    }
    return keys;
  }

  /** Scales a sample's cost up, with the first row of each group apart, as those grow rarer. */
  private long misses(Column column, int rows, int[] keys, long firsts, long bound) {
    long enough = 1 + Math.min(bound, column.count) * rows / Math.max(column.count - firsts, 1);
    int[] ids = column.ids;
    long misses = 0;
    int seen = 0;
    for (int i = 0, previous = 0; i < rows; previous = ids[i++]) {
      int key = keys[i];
      if (key == seen) {
        seen++;
        misses += (long) differs(ids[i], previous) << Integer.SIZE;
      } else if ((int) (misses += differs(ids[i], (int) last[key])) > enough) {
        budget.spend(2L * i);
        return bound;
      }
      last[key] = ids[i];
    }
    budget.spend(2L * rows);
    long later = (int) misses * (column.count - firsts) / Math.max(rows - seen, 1);
    return later + (misses >>> Integer.SIZE) * firsts / seen;
  }

  private long successionMisses(Column column, int rows) {
    int[] ids = column.ids;
    for (int id = 0; id < rows; id++) {
      last[id] = id;
    }
    long misses = 0;
    for (int i = 0, previous = 0; i < rows; previous = ids[i++]) {
      misses += differs(ids[i], (int) last[previous]);
      last[previous] = ids[i];
    }
    return misses * column.count / rows;
  }

  private static int differs(int id, int guess) {
    return -(id ^ guess) >>> 31;
  }

  private long stepBits(long[] numbers, int rows, int[] keys, long bound) {
    long bits = 0;
    long previous = numbers[0];
    int i = 0;
    for (int seen = 0; i < rows && bits < bound; previous = numbers[i++]) {
      boolean isFirst = keys[i] == seen;
      bits += width(numbers[i] - (isFirst ? previous : last[keys[i]]));
      seen += isFirst ? 1 : 0;
      last[keys[i]] = numbers[i];
    }
    budget.spend(3L * i);
    return bits;
  }

  private static long distanceBits(long[] numbers, int rows, long[] others) {
    long bits = 0;
    for (int i = 0; i < rows; i++) {
      bits += width(numbers[i] - others[i]);
    }
    return bits;
  }

  private static int width(long step) {
    return Long.SIZE - Long.numberOfLeadingZeros((step << 1) ^ (step >> 63));
  }
}
