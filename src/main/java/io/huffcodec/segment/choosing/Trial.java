package io.huffcodec.segment.choosing;

import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Empty;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The one way in which a writer chooses. Each candidate writes a sample. They are then written in
 * full, the most promising first, for as long as one may come within the margin of the best so far.
 * A trial is itself a candidate, in a trial of models that take more bytes at once.
 */
final class Trial implements Candidate {
  private static final class Entrant {
    final CandidateKind kind;
    final Supplier<Candidate> maker;

    /** Made on demand, so that short input pays for no table that only long input needs. */
    @Nullable Candidate candidate;

    long expected;

    Entrant(CandidateKind kind, Supplier<Candidate> maker) {
      this.kind = kind;
      this.maker = maker;
    }

    Candidate candidate() {
      candidate = candidate == null ? maker.get() : candidate;
      return candidate;
    }
  }

  private final int span;
  private final Effort effort;
  private final ModelCheck check;
  private final List<Entrant> entrants = new ArrayList<>();
  private final List<Entrant> ranking = new ArrayList<>();
  private final Sample sample = new Sample();

  /** Candidates compete for up to {@code span} bytes at a time. */
  Trial(int span, Effort effort, ModelCheck check) {
    this.span = span;
    this.effort = effort;
    this.check = check;
  }

  /** The first to enter must take any bytes. Of two that tie, the earlier wins. */
  Trial enter(CandidateKind kind, Supplier<Candidate> maker) {
    entrants.add(new Entrant(kind, maker));
    return this;
  }

  @Override
  public long estimate(Sample shared) {
    long least = HOPELESS;
    for (Entrant entrant : entrants) {
      if (shared.end - shared.start >= entrant.kind.minLength) {
        long estimate = entrant.candidate().estimate(shared);
        least = estimate == UNJUDGED ? least : Math.min(least, estimate);
      }
    }
    return least == HOPELESS ? UNJUDGED : least;
  }

  @Override
  public boolean tryWrite(byte[] data, int start, int end, BitWriter out) {
    for (int from = start, to; from < end; from = to) {
      to = from + Math.min(end - from, span);
      rank(data, from, to);
      writeRanked(data, from, to, out);
    }
    return true;
  }

  void rank(byte[] data, int start, int end) {
    ranking.clear();
    for (int i = 0; i < entrants.size(); i++) {
      if (end - start >= entrants.get(i).kind.minLength) {
        ranking.add(entrants.get(i));
      }
    }
    if (ranking.size() == 1) {
      ranking.get(0).expected = UNJUDGED;
      return;
    }
    sample.take(data, start, end, effort.share());
    for (Entrant entrant : ranking) {
      entrant.expected = entrant.candidate().estimate(sample);
    }
    sample.data = Empty.BYTES;
    ranking.sort(Comparator.comparingLong(entrant -> entrant.expected));
  }

  /** Tells whether the latest ranking has a kind within the margin of the first. */
  boolean favours(CandidateKind kind) {
    return ranking.stream()
        .anyMatch(entrant -> entrant.kind == kind && isClose(entrant, ranking.get(0).expected));
  }

  private boolean isClose(Entrant entrant, long best) {
    return entrant.expected != HOPELESS && 100 * entrant.expected <= (100 + effort.margin()) * best;
  }

  /** Appends the smallest result for the bytes that were last ranked. */
  void writeRanked(byte[] data, int start, int end, BitWriter out) {
    int mark = out.position();
    for (int i = 0; i < ranking.size(); i++) {
      Entrant entrant = ranking.get(i);
      int rival = out.position();
      // Where the best has gained more from length than was expected, others may do so too.
      long bar = Math.max(rival - mark, ranking.get(0).expected);
      if ((rival == mark || isClose(entrant, bar))
          && entrant.candidate().tryWrite(data, start, end, out)) {
        boolean wins = rival == mark || out.position() - rival < rival - mark;
        if (!wins || (entrant.kind.isChecked() && !check.passes(out, rival, data, start, end))) {
          out.seek(rival);
        } else if (rival > mark) {
          out.keepShorter(mark, rival);
        }
      }
    }
  }
}
