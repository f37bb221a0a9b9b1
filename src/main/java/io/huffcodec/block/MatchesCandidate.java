package io.huffcodec.block;

import io.huffcodec.alphabet.ByteSequenceWriter;
import io.huffcodec.bits.BitWriter;
import io.huffcodec.segment.Grain;
import io.huffcodec.segment.MatchesSegment;
import io.huffcodec.segment.SequenceWriter;
import io.huffcodec.segment.TrainedSegment;
import io.huffcodec.trained.TrainedCode;

/** Writes matches wherever there are any, unless a quick search is far from winning. */
final class MatchesCandidate implements Candidate {
  private final MatchesSegment.Writer matches;

  MatchesCandidate(EncoderSettings settings, SequenceWriter sequences) {
    ByteSequenceWriter literals = sequences.at(Grain.COARSE);
    TrainedCode trained = settings.choices.trained();
    if (trained != null) {
      literals = literals.orIfShorter(new TrainedSegment.Writer(settings.style(), trained));
    }
    this.matches = new MatchesSegment.Writer(settings.strategy(), sequences, literals);
  }

  @Override
  public void startBlock(int start, int end) {
    matches.startBlock(start, end);
  }

  @Override
  public boolean tryWrite(byte[] data, int start, int end, int sizeToBeat, BitWriter out) {
    return (sizeToBeat == UNBEATEN || matches.mayBeat(sizeToBeat, data, start, end))
        && matches.tryWrite(data, start, end, out);
  }
}
