package io.huffcodec.block;

import io.huffcodec.bits.BitWriter;
import io.huffcodec.matches.Strategy;
import io.huffcodec.segment.MatchesSegment;
import io.huffcodec.segment.SequenceWriter;

/** Writes matches wherever there are any, unless a quick search is far from winning. */
final class MatchesCandidate implements Candidate {
  private final MatchesSegment.Writer matches;

  MatchesCandidate(Strategy strategy, SequenceWriter sequences) {
    this.matches = new MatchesSegment.Writer(strategy, sequences);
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
