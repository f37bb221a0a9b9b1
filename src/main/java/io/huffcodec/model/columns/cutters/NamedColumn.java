package io.huffcodec.model.columns.cutters;

import io.huffcodec.model.columns.planning.CutRows;
import io.huffcodec.model.columns.writing.SliceList;
import io.huffcodec.model.columns.writing.ValueInterner;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values that a cutter has given under one name. It is valid until the next cut. */
final class NamedColumn {
  private static final int LENGTHS_SAMPLED = 64;
  private static final int VALUES_SAMPLED = 2048;

  final long name;
  final int index;
  final SliceList values;

  /** What cuts its values again, and gives their parts to other columns. */
  final @Nullable Cutter inner;

  @Nullable Siblings siblings;

  /** Whether it holds the later pieces of values that had to be split. */
  boolean holdsLaterPieces;

  private final CutText text;

  /** By its start, the whole length of each value that was too long for one slice. */
  private @Nullable Map<Integer, Integer> wholeLengths;

  NamedColumn(long name, int index, @Nullable Cutter inner, CutText text) {
    this.name = name;
    this.index = index;
    this.inner = inner;
    this.text = text;
    this.values = new SliceList(text.bytes, 16);
  }

  long name() {
    return name;
  }

  int count() {
    return values.count;
  }

  /** Returns where a value starts in {@link RowCollector#text()}. */
  int start(int value) {
    return values.start(value) / text.width;
  }

  /** Returns the length of a whole value, as the cutter saw it. */
  int length(int value) {
    int piece = values.length(value);
    return (wholeLengths == null ? piece : wholeLengths.getOrDefault(values.start(value), piece))
        / text.width;
  }

  /** Estimates the bytes of all values. Later pieces count with their first, and not here. */
  int estimatedBytes() {
    int count = holdsLaterPieces ? 0 : values.count;
    int step = 1 + count / LENGTHS_SAMPLED;
    long bytes = 0;
    for (int i = 0; i < count; i += step) {
      bytes += length(i);
    }
    return (int) Math.min(bytes * step, text.shownLength());
  }

  /** Returns the percentage of values in the second half of a sample that have not come before. */
  int percentNew() {
    int half = Math.min(values.count, VALUES_SAMPLED) / 2;
    ValueInterner distinct = internFirst(half);
    int known = distinct.entries.count;
    for (int i = half; i < 2 * half; i++) {
      distinct.add(values.slices[i]);
    }
    return 100 * (distinct.entries.count - known) / Math.max(half, 1);
  }

  boolean isPlain() {
    return inner == null && siblings == null && index != CutRows.SHARED;
  }

  int distinctAmongFirst(int count) {
    return internFirst(count).entries.count;
  }

  private ValueInterner internFirst(int count) {
    ValueInterner distinct = new ValueInterner(values.bytes);
    for (int i = 0; i < count; i++) {
      distinct.add(values.slices[i]);
    }
    return distinct;
  }

  void noteWholeLength(int start, int length) {
    if (wholeLengths == null) {
      wholeLengths = new HashMap<>();
    }
    wholeLengths.put(start, length);
  }
}
