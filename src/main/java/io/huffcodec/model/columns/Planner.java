package io.huffcodec.model.columns;

import io.huffcodec.model.columns.Predictor.Residuals;
import java.util.List;

/** Chooses the form of each column of a table, in their order. A plan lasts until the next. */
final class Planner {
  /** A dictionary can be a key and is the quickest to read, so it may be this much larger. */
  private static final int DICTIONARY_BONUS_PERCENT = 3;

  /** No other form does much better on so few entries. */
  private static final int FEW_ENTRIES = 8;

  /** Fewer values do not pay for the planes of pictures or positions. */
  private static final int MIN_FOR_PLANES = 16;

  private final Meter meter;
  private final KeyFinder keys;
  private final Predictor predictor = new Predictor();

  Planner(Meter meter, KeyFinder keys) {
    this.meter = meter;
    this.keys = keys;
  }

  /** Starts a table. */
  Plan rows(Column rows) {
    keys.clear();
    predictor.start(rows.count);
    Plan plan = ids(rows, false).holding(rows.entries.count, 0);
    keys.add(rows, true);
    return plan;
  }

  Plan column(Column column) {
    predictor.start(column.count);
    int distinct = column.entries.count;
    Plan dictionary = Plan.NONE;
    boolean repeats = distinct <= Limits.MAX_ENTRIES && distinct < column.count - column.count / 8;
    if (repeats) {
      Column entries = column.distinct();
      dictionary =
          form(Form.DICTIONARY)
              .then(ids(column, true))
              .then(text(entries).orCheaper(pictures(entries, false)));
    }
    Plan plain = !repeats || 2 * distinct > column.count ? text(column) : Plan.NONE;
    if (distinct > FEW_ENTRIES && dictionary.bits() > 2L * column.count) {
      plain = plain.orCheaper(pictures(column, true));
    }
    boolean isDictionary =
        dictionary.bits() * 100 <= plain.bits() * (100 + DICTIONARY_BONUS_PERCENT);
    keys.add(column, isDictionary);
    return isDictionary ? dictionary : plain;
  }

  private static Plan form(Form form) {
    return Plan.varint(form.id());
  }

  private Plan text(Column column) {
    Plan values =
        Plan.of(meter.textBits(column), out -> column.writeText(0, column.count, out.text));
    Plan text = form(Form.TEXT).then(values).holding(column.count, 0);
    boolean isEven =
        column.count >= 4 * MIN_FOR_PLANES
            && column.totalLength() == column.count * column.entries.length(0);
    return isEven ? text.orCheaper(positions(column)) : text;
  }

  private Plan positions(Column column) {
    Plan values =
        Plan.of(
            meter.positionBits(column),
            out -> column.writePositions(0, column.count, out.planes, out.fields));
    return form(Form.POSITIONS).then(values).holding(column.count, column.totalLength());
  }

  private Plan ids(Column column, boolean mayUseColumns) {
    Plan best = Plan.NONE;
    for (int key :
        column.entries.count == 1 ? List.of(Key.NONE) : keys.forIds(column, mayUseColumns)) {
      Residuals symbols = predictor.symbols(column, key, key > Key.OWN ? keys.column(key) : column);
      best = best.orCheaper(Plan.varint(key).then(numbers(symbols)));
    }
    return best.holding(column.count, 0);
  }

  private Plan pictures(Column column, boolean mayUseColumns) {
    if (column.count < MIN_FOR_PLANES
        || !column.hasDigits()
        || column.pictures().distinct.count > Limits.MAX_ENTRIES) {
      return Plan.NONE;
    }
    Pictures ofEntries = column.pictures();
    int[] ids = new int[column.count];
    long[] numbers = predictor.newArray();
    for (int i = 0; i < column.count; i++) {
      ids[i] = ofEntries.ids[column.ids[i]];
      numbers[i] = ofEntries.numbers[column.ids[i]];
    }
    Column pictures = new Column(ofEntries.distinct, ids, column.count);
    Plan best = Plan.NONE;
    for (int key : keys.forNumbers(pictures, numbers, mayUseColumns)) {
      Residuals steps =
          predictor.steps(numbers, column.count, key, key > Key.OWN ? keys.column(key) : pictures);
      Plan fields =
          Plan.varint(key).then(Plan.varint(steps.base())).then(Plan.varint(steps.unit()));
      best = best.orCheaper(fields.then(numbers(steps)));
    }
    Plan shapes = ids(pictures, mayUseColumns).then(text(pictures.distinct()));
    return form(Form.PICTURES).then(shapes).then(best).holding(0, column.totalLength());
  }

  private Plan numbers(Residuals all) {
    return numbers(all.numbers(), 0, all.firsts())
        .then(numbers(all.numbers(), all.firsts(), all.count()));
  }

  private Plan numbers(long[] numbers, int from, int to) {
    return Plan.of(
        meter.numberBits(numbers, from, to),
        out -> NumberPlanes.write(numbers, from, to, out.planes, out.fields));
  }
}
