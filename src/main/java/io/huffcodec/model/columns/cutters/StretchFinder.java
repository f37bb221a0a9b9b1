package io.huffcodec.model.columns.cutters;

import io.huffcodec.model.matches.MatchList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the stretches of a block that some cutter suits, by looking at samples. It is reused. */
public final class StretchFinder {
  /** Bytes of one syntax, and the cutter that a detector proposes for them. */
  public record Stretch(Cutter cutter, int start, int end) {
    /** Tells a table or JSON from lines that merely have numbers in them. */
    public boolean hasClearSyntax() {
      Cutter plain = cutter instanceof RespelledCutter respelled ? respelled.plain() : cutter;
      return !(plain instanceof LineCutter
          || (plain instanceof DelimitedCutter d && d.fields() == 2));
    }
  }

  /** Looks at a sample that may start anywhere in a row, and is followed by 64 newlines. */
  private interface Detector {
    @Nullable Cutter detect(byte[] sample, int length);
  }

  /** The most particular comes first. The first two need no whole lines. */
  private static final List<Detector> DETECTORS =
      List.of(
          TupleCutter::detect, JsonCutter::detect, DelimitedCutter::detect, LineDetector::detect);

  /** The distance between samples. A sample of this size needs only {@link #LEAST_LINES}. */
  private static final int STEP = 32 << 10;

  // A sample doubles within these bounds, until it has the lines that the detectors need.
  private static final int MIN_SAMPLE = 4 << 10;
  private static final int MAX_SAMPLE = 512 << 10;
  private static final int LEAST_LINES = 4;

  /** Bytes in matches of this length cost less as copies than in columns. */
  public static final int COPY_LENGTH = 8 << 10;

  /** The edge of a stretch is found to within this many bytes. */
  private static final int PRECISION = 256;

  /** A shorter block has too few rows to repay the search for them. */
  private static final int MIN_BLOCK = 4 << 10;

  /** A shorter stretch is taken only if it has a clear syntax, and is half of its block. */
  private static final int MIN_STRETCH = 16 << 10;

  /** The most samples in a row that may look otherwise within a stretch, as stack traces do. */
  private static final int MAX_GAP = 2;

  private final TextSample sample = new TextSample();
  private MatchList copies = new MatchList();

  /** Where the latest sample ends. */
  private int sampledUntil;

  /** Where the block starts. Characters of two bytes are taken to lie at even offsets from it. */
  private int origin;

  /** Leaves out what {@code copies} cover, which are long matches into the history. */
  public List<Stretch> find(byte[] data, int start, int end, MatchList copies) {
    List<Stretch> found = new ArrayList<>();
    if (end - start < MIN_BLOCK) {
      return found;
    }
    origin = start;
    this.copies = copies;
    int[] places = new int[2 + (end - start) / STEP];
    List<@Nullable Cutter> cutters = new ArrayList<>();
    // The last sample lies near the end, unless lines are too long for that.
    int last = Math.max(end - MIN_SAMPLE, start);
    for (int place = start; ; place = Math.min(Math.max(place + STEP, sampledUntil), last)) {
      places[cutters.size()] = place;
      cutters.add(detect(data, place, end));
      int sampled = sampledUntil - place;
      if (place == last || (sampled > MIN_SAMPLE && sampledUntil + sampled > end)) {
        break;
      }
    }
    for (int first = 0, from = start; first < cutters.size(); ) {
      Cutter cutter = cutters.get(first);
      int next = afterLast(cutters, first);
      int to =
          next == cutters.size()
              ? end
              : edge(data, places[next - 1], places[next], end, cutter, cutters.get(next));
      if (cutter != null && to - from >= Math.min(MIN_STRETCH, (end - start) / 2)) {
        Stretch stretch = new Stretch(cutter, from, to);
        if (to - from >= MIN_STRETCH || stretch.hasClearSyntax()) {
          found.add(stretch);
        }
      }
      first = next;
      from = to;
    }
    return found;
  }

  /** Returns the index after the last sample of the stretch or gap that starts at {@code first}. */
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
    sampledUntil = start + MIN_SAMPLE;

    Spelling spelling = Spelling.of(data, start, end);
    sample.take(spelling, data, start, Math.min(start + PRECISION, end));
    if (sample.bytes[0] == 0
        || !TextSample.isText(sample.bytes, sample.length)
        || copies.covered(start, start + 1, COPY_LENGTH, Integer.MAX_VALUE) > 0) {
      return null;
    }
    for (int size = MIN_SAMPLE; ; size *= 2) {
      sampledUntil = start + Math.min(size * spelling.width(), end - start);
      sample.take(spelling, data, start, sampledUntil);
      int wanted = size < STEP ? DelimitedCutter.SAMPLE_LINES + 1 : LEAST_LINES;
      boolean isWhole = sample.hasLines(wanted) || size >= MAX_SAMPLE || sampledUntil == end;
      for (Detector detector : isWhole ? DETECTORS : DETECTORS.subList(0, 2)) {
        Cutter cutter = detector.detect(sample.bytes, sample.length);
        if (cutter != null) {
          return spelling.wrap(cutter);
        }
      }
      if (isWhole) {
        return null;
      }
    }
  }
}
