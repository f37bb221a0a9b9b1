package io.huffcodec.model.columns.cutters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the stretches of a block that some cutter suits, by looking at samples. It is reused. */
public final class TableFinder {
  /** Bytes that one cutter takes for one table. */
  public record Stretch(Cutter cutter, int start, int end) {}

  /** Looks at a sample that may start anywhere in a row, and is followed by 32 newlines. */
  private interface Detector {
    @Nullable Cutter detect(byte[] sample, int length);
  }

  /** The first that suits is taken, so the most particular comes first. */
  private static final List<Detector> DETECTORS =
      List.of(JsonCutter::detect, DelimitedCutter::detect, LogCutter::detect);

  /** How far apart samples lie, and the most that one takes. */
  private static final int STEP = 32 << 10;

  /** How near to the change of a table its edge is put. */
  private static final int PRECISION = 256;

  /** No shorter block is looked at, and no shorter part of a block is taken. */
  private static final int MIN_BLOCK = 1024;

  private static final int MIN_PART = 16 << 10;

  /** A table goes on past so many samples that look otherwise, such as stack traces. */
  private static final int MAX_GAP = 2;

  private final byte[] sample = new byte[STEP + 32];

  /** Where the block starts. Characters of two bytes are taken to lie at even offsets from it. */
  private int origin;

  public List<Stretch> find(byte[] data, int start, int end) {
    List<Stretch> found = new ArrayList<>();
    if (end - start < MIN_BLOCK) {
      return found;
    }
    origin = start;
    int span = Math.max(end - start - STEP / 4, 0);
    int[] places = new int[1 + (span + STEP - 1) / STEP];
    Arrays.setAll(places, i -> start + Math.min(i * STEP, span));
    List<@Nullable Cutter> cutters = new ArrayList<>();
    for (int place : places) {
      cutters.add(detect(data, place, end));
    }
    for (int first = 0, from = start; first < places.length; ) {
      Cutter cutter = cutters.get(first);
      int next = afterLast(cutters, first);
      int to =
          next == places.length
              ? end
              : edge(data, places[next - 1], places[next], end, cutter, cutters.get(next));
      if (cutter != null && to - from >= Math.min(MIN_PART, (end - start) / 2)) {
        found.add(new Stretch(cutter, from, to));
      }
      first = next;
      from = to;
    }
    return found;
  }

  /** Returns the index after the last sample of a table, or of what lies between tables. */
  private static int afterLast(List<@Nullable Cutter> cutters, int first) {
    Cutter cutter = cutters.get(first);
    int gap = cutter == null ? 0 : MAX_GAP;
    int last = first;
    for (int i = first + 1; i < cutters.size() && i - last <= gap + 1; i++) {
      last = Objects.equals(cutter, cutters.get(i)) ? i : last;
    }
    return last + 1;
  }

  /** Halves the distance between two samples that differ, and then goes to the start of a line. */
  private int edge(
      byte[] data, int left, int right, int end, @Nullable Cutter before, @Nullable Cutter after) {
    int low = left;
    int high = right;
    while (high - low > PRECISION) {
      int middle = (low + high) >>> 1;
      Cutter there = detect(data, middle, end);
      if (before == null ? !Objects.equals(there, after) : before.equals(there)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    int edge = lineStart(data, high, right);
    return before instanceof RespelledCutter || after instanceof RespelledCutter
        ? even(edge + 1)
        : edge;
  }

  private static int lineStart(byte[] data, int from, int to) {
    for (int at = from; at < to; at++) {
      if (data[at] == '\n') {
        return at + 1;
      }
    }
    return from;
  }

  private int even(int index) {
    return index - (index - origin) % 2;
  }

  private @Nullable Cutter detect(byte[] data, int place, int end) {
    int start = even(place);
    Spelling spelling = Spelling.of(data, start, end);
    int length = Math.min(end - start, STEP) / spelling.width();
    int head = Math.min(length, PRECISION);
    spelling.toPlain(data, start, sample, head);
    if (!isText(sample, head)) {
      return null;
    }
    spelling.toPlain(data, start, sample, length);
    Arrays.fill(sample, length, length + 32, (byte) '\n');
    for (Detector detector : DETECTORS) {
      Cutter cutter = detector.detect(sample, length);
      if (cutter != null) {
        return spelling == Spelling.PLAIN ? cutter : new RespelledCutter(spelling, cutter);
      }
    }
    return null;
  }

  private static boolean isText(byte[] data, int length) {
    int controls = 0;
    for (int at = 0; at < length; at++) {
      controls += (data[at] & 0xFF) < '\t' ? 1 : 0;
    }
    return controls < 4;
  }
}
