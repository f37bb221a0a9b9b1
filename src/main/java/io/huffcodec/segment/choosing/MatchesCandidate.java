package io.huffcodec.segment.choosing;

import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.model.columns.cutters.StretchFinder;
import io.huffcodec.model.dictionary.Dictionary;
import io.huffcodec.model.matches.search.HistoryMatches;
import io.huffcodec.model.matches.search.SearchStrategy;
import io.huffcodec.model.trained.TrainedCode;
import io.huffcodec.segment.Grain;
import io.huffcodec.segment.SequenceWriter;
import io.huffcodec.segment.ShortSegment;
import io.huffcodec.segment.TrainedSegment;
import io.huffcodec.support.bits.BitWriter;
import org.jspecify.annotations.Nullable;

/** Writes the matches of a block, as short matches where those are smaller. */
final class MatchesCandidate implements Candidate {
  /** A longer segment has repaid its own tables. */
  private static final int MAX_SHORT_BYTES = 2048;

  /** A sample is blind to repeats from further back than its stripes. */
  private static final int LEAST_UNSEEN_OFFSET = 16 << 10;

  /** What they usually take of the size that a sample suggests. */
  private static final int PERCENT_OF_SAMPLE = 70;

  private final MatchesWriter matches;
  private final Dictionary dictionary;
  private final SequenceWriter sequences;
  private @Nullable MatchesWriter onSamples;
  private @Nullable HistoryMatches history;

  MatchesCandidate(EncoderSettings settings, SequenceWriter sequences) {
    Dealing dealing = settings.dealing();
    ByteSequenceWriter literals = sequences.at(dealing == null ? Grain.COARSE : dealing.literals());
    TrainedCode trained = settings.user.trained;
    if (trained != null) {
      literals = literals.orIfShorter(new TrainedSegment.Writer(settings.style(), trained));
    }
    this.dictionary = settings.dictionary();
    this.sequences = sequences;
    this.matches = new MatchesWriter(settings.effort().strategy(), sequences, literals, dealing);
  }

  void startBlock(int start, int end, @Nullable HistoryMatches blockHistory) {
    history = blockHistory;
    matches.startBlock(start, end, blockHistory);
  }

  /** They gain so much from what lies outside a sample that no piece goes without them. */
  @Override
  public long estimate(Sample sample) {
    return UNJUDGED;
  }

  /** Returns what to expect of whole pieces, if the block's long repeats are known to allow for. */
  long estimatePieces(Sample sample) {
    HistoryMatches repeats = history;
    if (repeats == null) {
      return UNJUDGED;
    }
    onSamples =
        onSamples == null ? new MatchesWriter(SearchStrategy.TWO_HASHES, sequences) : onSamples;
    onSamples.startBlock(0, sample.length, null);
    int length = sample.end - sample.start;
    int leastOffset = repeats.isParse ? Integer.MAX_VALUE : LEAST_UNSEEN_OFFSET;
    int copied =
        repeats.matches.covered(sample.start, sample.end, StretchFinder.COPY_LENGTH, leastOffset);
    long size = sample.sizeUnder(onSamples);
    return size == UNJUDGED
        ? size
        : 1 + size * PERCENT_OF_SAMPLE / 100 * (length - copied) / length;
  }

  @Override
  public boolean tryWrite(byte[] data, int start, int end, BitWriter out) {
    int mark = out.position();
    if (!matches.tryWrite(data, start, end, out)) {
      return false;
    }
    int rival = out.position();
    if (rival - mark <= MAX_SHORT_BYTES) {
      ShortSegment.write(dictionary, matches.finder.matches(), data, start, end, out);
      out.keepShorter(mark, rival);
    }
    return true;
  }
}
