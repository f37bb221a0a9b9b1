package io.huffcodec.segment.choosing;

import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.model.columns.cutters.StretchFinder;
import io.huffcodec.model.columns.cutters.StretchFinder.Stretch;
import io.huffcodec.model.columns.planning.NestedWriter;
import io.huffcodec.model.columns.planning.WorkBudget;
import io.huffcodec.model.matches.search.HistoryMatches;
import io.huffcodec.model.matches.search.SearchStrategy;
import io.huffcodec.model.trained.TrainedCode;
import io.huffcodec.segment.BitsSegment;
import io.huffcodec.segment.Grain;
import io.huffcodec.segment.PlanesSegment;
import io.huffcodec.segment.SegmentDecoder;
import io.huffcodec.segment.SequenceWriter;
import io.huffcodec.segment.SortedSegment;
import io.huffcodec.segment.TrainedSegment;
import io.huffcodec.segment.WordsSegment;
import io.huffcodec.segment.WritingStyle;
import io.huffcodec.support.bits.BitWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The trials of one thread: for pieces, for wide pieces, and for stretches that have rows. */
final class Trials {
  /** What a large table usually takes of the size that a sample suggests. */
  private static final int WIDE_TABLE_PERCENT = 70;

  /** A short block may work as if it had this many bytes more. */
  private static final int WORK_ALLOWANCE = 256 << 10;

  private final EncoderSettings settings;
  private final SequenceWriter sequences;
  private final @Nullable MatchesCandidate matches;
  private final Candidate withoutColumns;
  private final Trial forStretches;
  private final WorkBudget budget = new WorkBudget();
  private final StretchFinder finder = new StretchFinder();

  // Made on demand, since short input needs none of them.
  private @Nullable ColumnsCandidate columns;
  private @Nullable NestedWriter fronts;
  private SortedSegment.@Nullable Writer sorted;

  Trials(EncoderSettings settings) {
    this.settings = settings;
    this.sequences = new SequenceWriter(settings.style());
    this.matches = settings.hasMatches() ? new MatchesCandidate(settings, sequences) : null;
    ModelCheck check = new ModelCheck();
    Trial forPieces = new Trial(BlockEncoder.PIECE, settings.effort(), check);
    Trial forWidePieces =
        new Trial(BlockEncoder.WIDE_PIECE, settings.effort(), check)
            .enter(
                CandidateKind.PIECES,
                () -> forPieces.expecting(sample -> estimatePieces(forPieces, sample)));
    this.forStretches =
        new Trial(SegmentDecoder.MAX_LENGTH, settings.effort(), check)
            .enter(CandidateKind.PIECES, () -> forWidePieces);
    for (CandidateKind kind : settings.candidates()) {
      Trial trial =
          kind.span == BlockEncoder.PIECE
              ? forPieces
              : kind.span == BlockEncoder.WIDE_PIECE ? forWidePieces : forStretches;
      trial.enter(kind, () -> newCandidate(kind));
    }
    this.withoutColumns = settings.hasFixedAlphabet() ? inNamedAlphabet() : forWidePieces;
  }

  void write(byte[] data, int start, int end, @Nullable HistoryMatches history, BitWriter out) {
    if (matches != null) {
      matches.startBlock(start, end, history);
    }
    int mark = out.position();
    int done = start;
    boolean isParted = false;
    if (settings.hasColumns() && history != null) {
      budget.refill((long) settings.effort().work() * (end - start + WORK_ALLOWANCE));
      for (Stretch stretch : finder.find(data, start, end, history.matches)) {
        boolean isPart = stretch.end() - stretch.start() < (end - start) / 8 * 7;
        columns().aim(data, stretch, isPart);
        forStretches.rank(data, stretch.start(), stretch.end());
        // Otherwise a part stays with its neighbours, which it may have much in common with.
        if (!isPart || forStretches.favours(CandidateKind.COLUMNS)) {
          withoutColumns.tryWrite(data, done, stretch.start(), out);
          forStretches.writeRanked(data, stretch.start(), stretch.end(), out);
          done = stretch.end();
          isParted |= isPart;
        }
      }
    }
    withoutColumns.tryWrite(data, done, end, out);
    // No sample shows what parts gain when sorted together, or from a dictionary.
    boolean isInDoubt =
        (isParted && settings.sortsInColumns())
            || (done > start && !settings.dictionary().isNone());
    if (isInDoubt && end - start <= 2 * BlockEncoder.WIDE_PIECE) {
      int rival = out.position();
      withoutColumns.tryWrite(data, start, end, out);
      out.keepShorter(mark, rival);
    }
  }

  private long estimatePieces(Trial forPieces, Sample sample) {
    long inMatches = matches == null ? Candidate.UNJUDGED : matches.estimatePieces(sample);
    return inMatches == Candidate.UNJUDGED
        ? inMatches
        : Math.min(inMatches, forPieces.estimate(sample));
  }

  private Candidate newCandidate(CandidateKind kind) {
    WritingStyle style = settings.style();
    TrainedCode trained = settings.user.trained;
    ByteSequenceWriter fine = sequences.at(Grain.FINE);
    return switch (kind) {
      case BYTES ->
          Candidate.of(
              trained == null
                  ? sequences.at(Grain.FAST)
                  : new TrainedSegment.Writer(style, trained));
      case MATCHES -> Objects.requireNonNull(matches);
      case FINE_BYTES -> Candidate.of(fine);
      case DIFFERENCES -> new DifferencesCandidate(settings, sequences);
      case PLANES -> new PlanesCandidate(fine);
      case WORDS -> Candidate.of(new WordsSegment.Writer(style, fine)).gaining(WIDE_TABLE_PERCENT);
      case PAIRS ->
          Candidate.of(new BitsSegment.Writer(Character.SIZE, style, fine))
              .gaining(WIDE_TABLE_PERCENT);
      case SORTED -> new SortedCandidate(this::sorted, settings.sortsInColumns() ? null : matches);
      case COLUMNS -> columns();
      case PIECES -> throw new IllegalArgumentException("no effort names a trial");
    };
  }

  NestedWriter forFronts() {
    if (fronts == null) {
      SearchStrategy search =
          settings.sortsInColumns() ? SearchStrategy.PRICED_SHALLOW : SearchStrategy.LAZY_4;
      fronts =
          new PartWriter(
              new MatchesWriter(search, sequences, sequences.at(Grain.FINE), Dealing.THOROUGH),
              sequences,
              null,
              new WorkBudget());
    }
    return fronts;
  }

  private ColumnsCandidate columns() {
    if (columns == null) {
      columns =
          new ColumnsCandidate(
              settings.effort().columns(),
              sequences,
              settings.sortsInColumns() ? sorted() : null,
              budget);
    }
    return columns;
  }

  private SortedSegment.Writer sorted() {
    sorted = sorted == null ? new SortedSegment.Writer(sequences) : sorted;
    return sorted;
  }

  private Candidate inNamedAlphabet() {
    boolean isFine = settings.candidates().contains(CandidateKind.FINE_BYTES);
    ByteSequenceWriter parts = isFine ? sequences.atBestGrain() : sequences.at(Grain.FAST);
    int width = settings.user.alphabet.width();
    return Candidate.of(
        switch (settings.user.alphabet.kind()) {
          case BITS -> new BitsSegment.Writer(width, settings.style(), parts);
          case WORDS -> new WordsSegment.Writer(settings.style(), parts);
          case PLANES -> {
            PlanesSegment.Writer planes = new PlanesSegment.Writer(parts);
            yield (data, start, end, out) -> planes.write(width, data, start, end, out);
          }
          case AUTO, BYTES -> parts;
        });
  }
}
