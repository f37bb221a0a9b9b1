package io.huffcodec.model.columns.cutters;

import io.huffcodec.model.columns.Digits;
import io.huffcodec.model.columns.Slice;
import io.huffcodec.model.columns.planning.ColumnsEstimator;
import io.huffcodec.model.columns.writing.Column;
import io.huffcodec.model.columns.writing.SliceList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Finds columns that have a value in nearly every record. Keys count by index, so one missing value
 * would put a column out of step with the others for good. It is reused.
 */
final class GapFinder {
  private static final int MIN_COUNT = 64;
  private static final int SAMPLE_SIZE = 256;

  /** A column is filled only if it has this percentage of the values of its fullest sibling. */
  private static final int MIN_PERCENT = 97;

  /** Filling takes another cut, and must save this percentage of the columns' size. */
  private static final int MIN_GAIN_PERCENT = 2;

  /** That cut takes time by the length of the text, and must also save a byte in this many. */
  private static final int TEXT_BYTES_FOR_EACH_SAVED = 8192;

  private final ColumnsEstimator estimator;

  GapFinder(ColumnsEstimator estimator) {
    this.estimator = estimator;
  }

  /** Returns the names of each set of columns that share their records, if filling them pays. */
  List<long[]> siblingsWithGaps(RowCollector rows) {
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
        if (haveGaps(siblings) && gainAbreast(siblings, rows.taken())) {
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

  /** Estimates the first records with keys among all the columns, and only among equal counts. */
  private boolean gainAbreast(List<NamedColumn> fullestFirst, int textBytes) {
    List<Column> filled = firstRecords(fullestFirst);
    long apart = 0;
    for (int first = 0, end = 1; first < filled.size(); end++) {
      if (end == filled.size() || haveGaps(fullestFirst.subList(first, end + 1))) {
        apart += estimator.bits(filled.subList(first, end));
        first = end;
      }
    }
    long gain = apart - estimator.bits(filled);
    long savedBytes = gain * fullestFirst.get(0).count() / filled.get(0).count / Byte.SIZE;
    return 100 * gain > MIN_GAIN_PERCENT * apart
        && savedBytes > textBytes / TEXT_BYTES_FOR_EACH_SAVED;
  }

  /** As in {@link Siblings}, a record ends where any column has its second value. */
  private static List<Column> firstRecords(List<NamedColumn> siblings) {
    int records = Math.min(siblings.get(siblings.size() - 1).count() - 1, SAMPLE_SIZE);
    List<SliceList> filled =
        siblings.stream().map(column -> new SliceList(column.values.bytes, records)).toList();
    int[] next = new int[siblings.size()];
    for (int record = 0; record < records; record++) {
      int end = Integer.MAX_VALUE;
      for (int i = 0; i < next.length; i++) {
        end = Math.min(end, siblings.get(i).values.start(next[i] + 1));
      }
      for (int i = 0; i < next.length; i++) {
        SliceList values = siblings.get(i).values;
        filled.get(i).add(values.start(next[i]) < end ? values.slices[next[i]++] : Slice.of(0, 0));
      }
    }
    return filled.stream().map(values -> Column.of(values, records)).toList();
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
