package io.huffcodec.model.columns.planning;

import io.huffcodec.model.columns.ColumnForm;
import io.huffcodec.model.columns.ColumnKey;
import io.huffcodec.model.columns.ColumnLimits;
import io.huffcodec.model.columns.writing.Column;
import io.huffcodec.model.columns.writing.Pictures;
import io.huffcodec.model.columns.writing.Predictor;
import io.huffcodec.model.columns.writing.Predictor.Residuals;
import java.util.List;

/** Chooses the form of each column of a segment, in their order. A plan lasts until the next. */
final class ColumnPlanner {
  /** A dictionary can be a key and is the quickest to read, so it may be this much larger. */
  private static final int DICTIONARY_BONUS_PERCENT = 3;

  /** No other form does much better on a column with at most this many entries. */
  private static final int FEW_ENTRIES = 8;

  /** Fewer values do not pay for the planes of pictures or positions. */
  private static final int MIN_FOR_PLANES = 16;

  private final ColumnCostEstimator estimator;
  private final KeyFinder keys;
  private final Predictor predictor = new Predictor();

  ColumnPlanner(ColumnCostEstimator estimator, KeyFinder keys) {
    this.estimator = estimator;
    this.keys = keys;
  }

  /** Starts a segment, with its rows. */
  ColumnPlan rows(Column rows) {
    keys.clear();
    predictor.start(rows.count);
    ColumnPlan plan = ids(rows, false).holding(rows.entries.count, 0);
    keys.add(rows, true);
    return plan;
  }

  ColumnPlan column(Column column) {
    predictor.start(column.count);
    int distinct = column.entries.count;
    ColumnPlan dictionary = ColumnPlan.NONE;
    boolean repeats =
        distinct <= ColumnLimits.MAX_ENTRIES && distinct < column.count - column.count / 8;
    if (repeats) {
      Column entries = column.distinct();
      dictionary =
          form(ColumnForm.DICTIONARY)
              .then(ids(column, true))
              .then(text(entries).orCheaper(pictures(entries, false)));
    }
    ColumnPlan plain = !repeats || 2 * distinct > column.count ? text(column) : ColumnPlan.NONE;
    if (distinct > FEW_ENTRIES && dictionary.bits() > 2L * column.count) {
      plain = plain.orCheaper(pictures(column, true));
    }
    boolean isDictionary =
        dictionary.bits() * 100 <= plain.bits() * (100 + DICTIONARY_BONUS_PERCENT);
    keys.add(column, isDictionary);
    return isDictionary ? dictionary : plain;
  }

  private static ColumnPlan form(ColumnForm form) {
    return ColumnPlan.varint(form.id());
  }

  private ColumnPlan text(Column column) {
    ColumnPlan values = ColumnPlan.of(estimator.textBits(column), out -> out.text(column));
    ColumnPlan text = form(ColumnForm.TEXT).then(values).holding(column.count, 0);
    boolean isEven =
        column.count >= 4 * MIN_FOR_PLANES
            && column.totalLength() == column.count * column.entries.length(0);
    return isEven ? text.orCheaper(positions(column)) : text;
  }

  private ColumnPlan positions(Column column) {
    ColumnPlan values = ColumnPlan.of(estimator.positionBits(column), out -> out.positions(column));
    return form(ColumnForm.POSITIONS).then(values).holding(column.count, column.totalLength());
  }

  private ColumnPlan ids(Column column, boolean mayUseColumns) {
    ColumnPlan best = ColumnPlan.NONE;
    for (int key :
        column.entries.count == 1 ? List.of(ColumnKey.NONE) : keys.forIds(column, mayUseColumns)) {
      Residuals symbols =
          predictor.symbols(column, key, key > ColumnKey.OWN ? keys.column(key) : column);
      best = best.orCheaper(ColumnPlan.varint(key).then(numbers(symbols)));
    }
    return best.holding(column.count, 0);
  }

  private ColumnPlan pictures(Column column, boolean mayUseColumns) {
    if (column.count < MIN_FOR_PLANES
        || !column.hasDigits()
        || column.pictures().distinct.count > ColumnLimits.MAX_ENTRIES) {
      return ColumnPlan.NONE;
    }
    Pictures ofEntries = column.pictures();
    int[] ids = new int[column.count];
    long[] numbers = predictor.newArray();
    for (int i = 0; i < column.count; i++) {
      ids[i] = ofEntries.ids[column.ids[i]];
      numbers[i] = ofEntries.numbers[column.ids[i]];
    }
    Column pictures = new Column(ofEntries.distinct, ids, column.count);
    ColumnPlan best = ColumnPlan.NONE;
    for (int key : keys.forNumbers(pictures, numbers, mayUseColumns)) {
      Residuals steps =
          predictor.steps(
              numbers, column.count, key, key > ColumnKey.OWN ? keys.column(key) : pictures);
      ColumnPlan fields =
          ColumnPlan.varint(key)
              .then(ColumnPlan.varint(steps.base()))
              .then(ColumnPlan.varint(steps.unit()));
      best = best.orCheaper(fields.then(numbers(steps)));
    }
    ColumnPlan shapes = ids(pictures, mayUseColumns).then(text(pictures.distinct()));
    return form(ColumnForm.PICTURES).then(shapes).then(best).holding(0, column.totalLength());
  }

  private ColumnPlan numbers(Residuals all) {
    return numbers(all.numbers(), 0, all.firsts())
        .then(numbers(all.numbers(), all.firsts(), all.count()));
  }

  private ColumnPlan numbers(long[] numbers, int from, int to) {
    return ColumnPlan.of(
        estimator.numberBits(numbers, from, to), out -> out.numbers(numbers, from, to));
  }
}
