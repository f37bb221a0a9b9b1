package io.huffcodec.segment.choosing;

import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.model.matches.MatchSequences;
import io.huffcodec.model.matches.search.MatchFinder;
import io.huffcodec.model.matches.search.SearchStrategy;
import io.huffcodec.segment.Grain;
import io.huffcodec.segment.MatchesSegment;
import io.huffcodec.segment.SequenceWriter;
import io.huffcodec.support.bits.BitWriter;

/** Searches bytes for matches, and writes the best that it finds. It serves one thread. */
final class MatchesWriter implements Candidate {
  final MatchFinder finder;
  private final ByteSequenceWriter literals;
  private final ByteSequenceWriter others;

  MatchesWriter(SearchStrategy strategy, SequenceWriter sequences) {
    this(strategy, sequences, sequences.at(Grain.COARSE));
  }

  MatchesWriter(SearchStrategy strategy, SequenceWriter sequences, ByteSequenceWriter literals) {
    this.finder = new MatchFinder(strategy);
    this.literals = literals;
    this.others = sequences.at(Grain.BROAD);
  }

  /** Writes up to 256 KiB of the finder's block, unless they have no match. */
  @Override
  public boolean tryWrite(byte[] data, int start, int end, BitWriter out) {
    MatchSequences found = finder.find(data, start, end);
    if (!found.hasMatches()) {
      return false;
    }
    int mark = out.position();
    MatchesSegment.write(found, end - start, literals, others, out);
    MatchSequences rival = finder.findRival(data, start, end);
    if (rival != null && rival.hasMatches()) {
      int second = out.position();
      MatchesSegment.write(rival, end - start, literals, others, out);
      out.keepShorter(mark, second);
    }
    return true;
  }
}
