package io.huffcodec.model.columns.cutters;

import io.huffcodec.model.columns.cutters.StretchFinder.Stretch;
import io.huffcodec.model.columns.planning.ColumnEffort;
import io.huffcodec.model.columns.planning.WorkBudget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Chooses among cuts by estimates on samples. Detectors only propose them. It is reused. */
public final class CutTrials {

  /** On a sample of fewer lines, every column would look too short to pay. */
  private static final int SAMPLE_LINES = 64;

  /** By this percentage a rival may look worse than the best cut on a sample, and be written. */
  private static final int DOUBT_PERCENT = 15;

  private static final int WIDE_SAMPLE_BYTES = 1 << 20;

  private record Scored(Cutter cutter, long size) {}

  private final boolean writesRival;
  private final CutScorer scorer;
  private final InnerCutTrials innerTrials;

  private final GapFinder gaps;
  private final TextSample sample = new TextSample();
  private final RowCollector sampleRows = new RowCollector();

  public CutTrials(ColumnEffort effort, WorkBudget budget) {
    this.writesRival = effort.writesRivals();
    this.scorer = new CutScorer(budget);
    this.gaps = new GapFinder(scorer.estimator);
    this.innerTrials = new InnerCutTrials(scorer);
  }

  /** Returns the cutters that are worth writing a stretch with, the best first. */
  public List<Cutter> rank(byte[] data, Stretch stretch) {
    Spelling spelling =
        stretch.cutter() instanceof RespelledCutter r ? r.spelling() : Spelling.PLAIN;
    Cutter detected = stretch.cutter() instanceof RespelledCutter r ? r.plain() : stretch.cutter();
    if (scorer.budget.isSpent() || !tryLoadSample(spelling, data, stretch)) {
      return List.of(stretch.cutter());
    }
    boolean isSure = isUnmistakable(detected);
    if (isSure && !writesRival) {
      return List.of(stretch.cutter());
    }
    List<Scored> scores = new ArrayList<>();
    score(List.of(Proposals.first(detected, sample)), detected, scores);
    if (!isSure) {
      score(
          rivals(detected, detected instanceof LineCutter, !sampleRows.repeatsItsTemplates()),
          detected,
          scores);
    }
    // A higher effort writes this one too, and so is never the larger for its choice.
    Scored first = best(scores);
    if (writesRival) {
      score(rivals(detected, true, true), detected, scores);
    }
    long most = inDoubt(best(scores));
    return scores.stream()
        .filter(scored -> scored.size <= most || scored.equals(first))
        .sorted(Comparator.comparingLong(scored -> scored.equals(first) ? 0 : scored.size))
        .limit(writesRival ? 2 : 1)
        .map(scored -> spelling.wrap(scored.cutter))
        .toList();
  }

  /**
   * Returns the bytes that a stretch would take, or 0 unless its rows are wide. A usual sample has
   * too few of those to show anything, and writing them in vain costs more than any other model.
   */
  public long estimateIfWide(byte[] data, Stretch stretch, Cutter cutter) {
    int length = stretch.end() - stretch.start();
    if (length < WIDE_SAMPLE_BYTES / 4) {
      return 0;
    }
    RowCollector rows = new RowCollector();
    rows.load(data, stretch.start(), stretch.start() + CutScorer.sampleBytes(length));
    rows.cut(cutter);
    if (!rows.areWide()) {
      return 0;
    }
    rows.load(data, stretch.start(), stretch.start() + Math.min(length, WIDE_SAMPLE_BYTES));
    return scorer.size(rows, cutter, Map.of(), Long.MAX_VALUE) * length / rows.length();
  }

  /**
   * Cuts what {@code rows} has loaded. A first cut shows which columns had better be cut again or
   * have their gaps filled, and further cuts do so.
   *
   * @param maxDepth how often a value may be cut again
   * @return whether any value was cut again
   */
  public boolean cutAndRefine(RowCollector rows, Cutter cutter, int maxDepth) {
    rows.cut(cutter);
    Map<Long, Cutter> inner = new HashMap<>();
    for (int depth = 0; depth < maxDepth; depth++) {
      Map<Long, Cutter> more = innerTrials.choose(rows);
      if (more.isEmpty()) {
        break;
      }
      inner.putAll(more);
      scorer.cut(rows, cutter, inner, List.of());
    }
    List<long[]> siblings = scorer.budget.isSpent() ? List.of() : gaps.siblingsWithGaps(rows);
    if (!siblings.isEmpty()) {
      scorer.cut(rows, cutter, inner, siblings);
    }
    return !inner.isEmpty();
  }

  /** Samples the middle of a stretch. Returns false if its lines are too long for a cheap trial. */
  private boolean tryLoadSample(Spelling spelling, byte[] data, Stretch stretch) {
    int length = stretch.end() - stretch.start();
    for (int size = Math.min(CutScorer.sampleBytes(length), length); ; size *= 2) {
      // The offset is even, for characters of two bytes.
      int from = stretch.start() + (length - size) / 4 * 2;
      sample.take(spelling, data, from, from + size);
      if (sample.hasLines(SAMPLE_LINES) || size == length) {
        sampleRows.load(sample.bytes, 0, sample.length);
        return true;
      }
      if (size > length / 16) {
        return false;
      }
    }
  }

  /**
   * Tells whether the sample can hardly be anything else. Its own cutter then wins on the whole,
   * since a sample is too short to show what columns tell of each other.
   */
  private boolean isUnmistakable(Cutter detected) {
    return detected instanceof TupleCutter
        || (detected instanceof JsonCutter && JsonCutter.fillsItsLines(sample.bytes, sample.length))
        || (detected instanceof DelimitedCutter cutter
            && cutter.hasManyFields()
            && !hasRivalSeparator(cutter));
  }

  /** A field like {@code DOE, Jane} in every row makes a second separator fit. */
  private boolean hasRivalSeparator(DelimitedCutter detected) {
    return DelimitedCutter.propose(sample.bytes, sample.length).stream()
        .anyMatch(other -> other.isUsual() && other.fields() > detected.fields());
  }

  private List<Cutter> rivals(Cutter detected, boolean forLines, boolean hasManyTemplates) {
    List<Cutter> rivals = new ArrayList<>(List.of(LineCutter.LOG));
    if (forLines) {
      rivals.addAll(Proposals.forLines(sample));
      rivals.addAll(hasManyTemplates ? Proposals.FEWER_TEMPLATES : List.of());
    }
    if (detected instanceof DelimitedCutter cutter && hasRivalSeparator(cutter)) {
      rivals.addAll(DelimitedCutter.propose(sample.bytes, sample.length));
    }
    return rivals;
  }

  /** Adds those of the cutters that have no score yet. */
  private void score(List<Cutter> cutters, Cutter detected, List<Scored> scores) {
    for (Cutter cutter : cutters) {
      if (scores.stream().noneMatch(scored -> scored.cutter.equals(cutter))) {
        long bound = scores.isEmpty() ? Long.MAX_VALUE : inDoubt(best(scores));
        long size = scorer.size(sampleRows, cutter, Map.of(), bound);
        if (scores.isEmpty() || detected instanceof LineCutter || !CutScorer.flatters(sampleRows)) {
          scores.add(new Scored(cutter, size));
        }
      }
    }
  }

  /** Returns the most that a cut may take on the sample, and still be written beside the best. */
  private long inDoubt(Scored best) {
    return best.size * (100 + (writesRival ? DOUBT_PERCENT : 0)) / 100;
  }

  private static Scored best(List<Scored> scores) {
    Scored best = scores.get(0);
    for (Scored scored : scores) {
      best = 100 * scored.size < (100 - CutScorer.MARGIN_PERCENT) * best.size ? scored : best;
    }
    return best;
  }
}
