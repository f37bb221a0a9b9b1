package io.huffcodec.model.columns.cutters;

import io.huffcodec.model.columns.cutters.StretchFinder.Stretch;
import io.huffcodec.model.columns.planning.ColumnEffort;
import io.huffcodec.model.columns.planning.WorkBudget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Chooses among cuts by estimates on samples. Detectors only propose them. It is reused. */
public final class CutTrials {

  /** On a sample of fewer lines, every column would look too short to pay. */
  private static final int SAMPLE_LINES = 64;

  private record Scored(Cutter cutter, long size) {}

  private final ColumnEffort effort;
  private final CutScorer scorer;
  private final InnerCutTrials innerTrials;

  private final GapFinder gaps;
  private final TextSample sample = new TextSample();
  private final RowCollector sampleRows = new RowCollector();

  public CutTrials(ColumnEffort effort, WorkBudget budget) {
    this.effort = effort;
    this.scorer = new CutScorer(effort, budget);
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
    boolean keepsDetected = isUnmistakable(detected);
    if (keepsDetected && effort.cutsWritten() == 1) {
      return List.of(stretch.cutter());
    }
    List<Scored> scores = scoreWithRivals(detected);
    rescoreLosersWithInnerCuts(scores);
    Scored best = best(scores);
    long most = inDoubt(best);
    Scored first = keepsDetected ? scores.get(0) : best;
    return scores.stream()
        .filter(scored -> scored.size <= most || (keepsDetected && scored.equals(first)))
        .sorted(Comparator.comparingLong(scored -> scored.equals(first) ? 0 : scored.size))
        .limit(effort.cutsWritten())
        .map(scored -> spelling.wrap(scored.cutter))
        .toList();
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
    for (int size = Math.min(scorer.sampleBytes(length), length); ; size *= 2) {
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

  private List<Scored> scoreWithRivals(Cutter detected) {
    Cutter first = Proposals.first(detected, sample);
    List<Scored> scores = new ArrayList<>(List.of(score(first, Map.of(), Long.MAX_VALUE)));
    Set<Cutter> rivals = new LinkedHashSet<>(List.of(LineCutter.LOG));
    boolean triesAll = effort.doubtPercent() > 0;
    if (triesAll || detected instanceof LineCutter) {
      rivals.addAll(Proposals.forLines(sample));
      if (triesAll || !sampleRows.repeatsItsTemplates()) {
        rivals.addAll(Proposals.FEWER_TEMPLATES);
      }
    }
    if (detected instanceof DelimitedCutter cutter && hasRivalSeparator(cutter)) {
      rivals.addAll(DelimitedCutter.propose(sample.bytes, sample.length));
    }
    rivals.remove(first);
    for (Cutter rival : rivals) {
      Scored scored = score(rival, Map.of(), inDoubt(best(scores)));
      if (detected instanceof LineCutter || !CutScorer.flatters(sampleRows)) {
        scores.add(scored);
      }
    }
    return scores;
  }

  /** A syntax whose values hold another may win only once those are cut again. */
  private void rescoreLosersWithInnerCuts(List<Scored> scores) {
    for (int i = 0; i < scores.size(); i++) {
      Cutter cutter = scores.get(i).cutter;
      Scored best = best(scores);
      if (mayHoldOtherSyntax(cutter) && !best.cutter.equals(cutter)) {
        sampleRows.cut(cutter);
        scores.set(i, score(cutter, innerTrials.choose(sampleRows), Long.MAX_VALUE));
      }
    }
  }

  private static boolean mayHoldOtherSyntax(Cutter cutter) {
    return cutter instanceof JsonCutter
        || cutter instanceof TupleCutter
        || (cutter instanceof DelimitedCutter fields && fields.isUsual());
  }

  /** Returns the most that a cut may take on the sample, and still be written beside the best. */
  private long inDoubt(Scored best) {
    return best.size * (100 + effort.doubtPercent()) / 100;
  }

  private Scored score(Cutter cutter, Map<Long, Cutter> inner, long bound) {
    return new Scored(cutter, scorer.size(sampleRows, cutter, inner, bound));
  }

  private static Scored best(List<Scored> scores) {
    Scored best = scores.get(0);
    for (Scored scored : scores) {
      best = 100 * scored.size < (100 - CutScorer.MARGIN_PERCENT) * best.size ? scored : best;
    }
    return best;
  }
}
