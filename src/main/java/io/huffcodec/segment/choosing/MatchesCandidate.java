package io.huffcodec.segment.choosing;

import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.model.dictionary.Dictionary;
import io.huffcodec.model.matches.search.HistoryMatches;
import io.huffcodec.model.trained.TrainedCode;
import io.huffcodec.segment.Grain;
import io.huffcodec.segment.MatchesSegment;
import io.huffcodec.segment.SequenceWriter;
import io.huffcodec.segment.ShortSegment;
import io.huffcodec.segment.TrainedSegment;
import io.huffcodec.support.bits.BitWriter;
import org.jspecify.annotations.Nullable;

/** Writes matches wherever there are any, unless a quick search is far from winning. */
final class MatchesCandidate implements Candidate {
  /** A longer segment has repaid its own tables. */
  private static final int MAX_SHORT_BYTES = 2048;

  private final MatchesSegment.Writer matches;
  private final Dictionary dictionary;

  /** Short matches need the readers that history needs, so only blocks with it get them. */
  private boolean mayBeShort;

  MatchesCandidate(EncoderSettings settings, SequenceWriter sequences) {
    ByteSequenceWriter literals = sequences.at(Grain.COARSE);
    TrainedCode trained = settings.user.trained;
    if (trained != null) {
      literals = literals.orIfShorter(new TrainedSegment.Writer(settings.style(), trained));
    }
    this.dictionary = settings.dictionary();
    this.matches = new MatchesSegment.Writer(settings.strategy(), sequences, literals);
  }

  @Override
  public void startBlock(int start, int end, @Nullable HistoryMatches history) {
    matches.startBlock(start, end, history);
    mayBeShort = history != null;
  }

  @Override
  public boolean tryWrite(byte[] data, int start, int end, int sizeToBeat, BitWriter out) {
    int mark = out.position();
    if ((sizeToBeat != UNBEATEN && !matches.mayBeat(sizeToBeat, data, start, end))
        || !matches.tryWrite(data, start, end, out)) {
      return false;
    }
    int rival = out.position();
    if (mayBeShort && rival - mark <= MAX_SHORT_BYTES) {
      ShortSegment.write(dictionary, matches.lastMatches(), data, start, end, out);
      out.keepShorter(mark, rival);
    }
    return true;
  }
}
