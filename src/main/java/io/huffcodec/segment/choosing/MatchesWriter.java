package io.huffcodec.segment.choosing;

import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.model.matches.MatchSequences;
import io.huffcodec.model.matches.search.DealFinder;
import io.huffcodec.model.matches.search.HistoryMatches;
import io.huffcodec.model.matches.search.MatchFinder;
import io.huffcodec.model.matches.search.SearchStrategy;
import io.huffcodec.segment.DealtSegment;
import io.huffcodec.segment.Grain;
import io.huffcodec.segment.MatchesSegment;
import io.huffcodec.segment.SequenceWriter;
import io.huffcodec.support.bits.BitWriter;
import org.jspecify.annotations.Nullable;

/** Searches bytes for matches, and writes the best that it finds. It serves one thread. */
final class MatchesWriter implements Candidate {
  /** Fewer bytes cannot repay a map and several tables. */
  private static final int MIN_DEALT_BYTES = 4096;

  final MatchFinder finder;
  private final ByteSequenceWriter literals;
  private final ByteSequenceWriter others;

  /** Null unless it deals by context. */
  private final @Nullable Dealing dealing;

  private final ModelCheck check = new ModelCheck();
  private @Nullable DealFinder deals;
  private int pause;

  MatchesWriter(SearchStrategy strategy, SequenceWriter sequences) {
    this(strategy, sequences, sequences.at(Grain.COARSE), null);
  }

  MatchesWriter(
      SearchStrategy strategy,
      SequenceWriter sequences,
      ByteSequenceWriter literals,
      @Nullable Dealing dealing) {
    this.finder = new MatchFinder(strategy);
    this.literals = literals;
    this.others = sequences.at(dealing == null ? Grain.BROAD : dealing.others());
    this.dealing = dealing;
  }

  /** Sets the block that the following pieces lie in. Any history starts at index 0. */
  void startBlock(int start, int end, @Nullable HistoryMatches history) {
    finder.startBlock(start, end, history);
    pause = 0;
  }

  /** Writes up to 256 KiB of the finder's block, unless they have no match. */
  @Override
  public boolean tryWrite(byte[] data, int start, int end, BitWriter out) {
    MatchSequences found = finder.find(data, start, end);
    if (!found.hasMatches()) {
      return false;
    }
    int mark = out.position();
    write(found, data, start, end, out);
    MatchSequences rival = finder.findRival(data, start, end);
    if (rival != null && rival.hasMatches()) {
      int second = out.position();
      write(rival, data, start, end, out);
      out.keepShorter(mark, second);
    }
    return true;
  }

  private void write(MatchSequences found, byte[] data, int start, int end, BitWriter out) {
    int mark = out.position();
    MatchesSegment.write(found, end - start, literals, others, out);
    int rival = out.position();
    if (dealing == null || rival - mark < MIN_DEALT_BYTES || pause-- > 0) {
      return;
    }
    deals = deals == null ? new DealFinder(dealing.rounds()) : deals;
    int leastBytes = (rival - mark) * dealing.leastPerMille() / 1000;
    if (!deals.find(finder, found, data, start, end, leastBytes)) {
      pause = dealing.pause();
      return;
    }
    DealtSegment.write(found, deals.deals, end - start, literals, others, out);
    if (out.position() - rival < rival - mark
        && check.passes(out, rival, found, deals.deals, end - start)) {
      out.keepShorter(mark, rival);
    } else {
      out.seek(rival);
    }
  }
}
