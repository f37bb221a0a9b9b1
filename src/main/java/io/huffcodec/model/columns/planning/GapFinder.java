package io.huffcodec.model.columns.planning;

import io.huffcodec.model.columns.Digits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Finds columns that have a value in nearly every record. Keys count by index, so one missing value
 * would put a column out of step with the others for good.
 */
public final class GapFinder {
  private static final int MIN_COUNT = 64;
  private static final int SAMPLE_SIZE = 256;

  /** A column is filled only if it has this percentage of the values of its fullest sibling. */
  private static final int MIN_PERCENT = 97;

  private GapFinder() {}

  /** Returns the names of each set of columns that share their records, if some have gaps. */
  public static List<long[]> siblingsWithGaps(RowCollector rows) {
    List<NamedColumn> byCount =
        rows.namedColumns().stream()
            .filter(column -> column.count() >= MIN_COUNT)
            .sorted(Comparator.comparingInt(column -> -column.count()))
            .toList();
    List<long[]> sets = new ArrayList<>();
    for (int first = 0, end; first < byCount.size(); first = end) {
      NamedColumn fullest = byCount.get(first);
      end = first + 1;
      while (end < byCount.size()
          && 100L * byCount.get(end).count() >= (long) MIN_PERCENT * fullest.count()) {
        end++;
      }
      if (haveGaps(byCount.subList(first, end))) {
        List<NamedColumn> siblings =
            byCount.subList(first, end).stream()
                .filter(column -> takeTurns(fullest.values, column.values) && mayUseKeys(column))
                .toList();
        if (haveGaps(siblings)) {
          sets.add(siblings.stream().mapToLong(NamedColumn::name).toArray());
        }
      }
    }
    return sets;
  }

  /** One value fewer is no gap, since the text may start or end within a record. */
  private static boolean haveGaps(List<NamedColumn> fullestFirst) {
    return !fullestFirst.isEmpty()
        && fullestFirst.get(fullestFirst.size() - 1).count() < fullestFirst.get(0).count() - 1;
  }

  /** Constants and free text have no use for keys, and an empty value would only cost them. */
  private static boolean mayUseKeys(NamedColumn column) {
    SliceList values = column.values;
    int count = Math.min(values.count, SAMPLE_SIZE);
    int distinct = column.distinctAmongFirst(count);
    return distinct > 1
        && (distinct < count * 9 / 10
            || Digits.isDigit(values.bytes[values.start(0) + values.length(0) / 2]));
  }

  /** Tells whether a value of {@code fullest} lies between nearly any two of {@code other}. */
  private static boolean takeTurns(SliceList fullest, SliceList other) {
    int doubles = 0;
    for (int i = 1, between = 0; i < other.count && other != fullest; i++) {
      while (between < fullest.count && fullest.start(between) < other.start(i - 1)) {
        between++;
      }
      doubles += between == fullest.count || fullest.start(between) > other.start(i) ? 1 : 0;
    }
    return doubles <= other.count / 32;
  }
}
