package io.huffcodec.segment;

import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffUnsupportedException;
import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.model.matches.Deal;
import io.huffcodec.model.matches.Deals;
import io.huffcodec.model.matches.LiteralForm;
import io.huffcodec.model.matches.MatchSequence;
import io.huffcodec.model.matches.MatchSequences;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.memory.Claim;
import io.huffcodec.support.memory.MemoryBudget.Account;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Matches whose literals and tokens are dealt to several codes, by their contexts. */
public final class DealtSegment {
  /** A reader's two deals. All else it shares with that of matches. */
  public static final Claim CLAIM = new Claim(Claim.Purpose.DEALS, 2 * Deal.FIXED_BYTES);

  private DealtSegment() {}

  static List<Claim> largestClaims() {
    return Stream.concat(MatchesSegment.largestClaims().stream(), Stream.of(CLAIM)).toList();
  }

  public static void write(
      MatchSequences found,
      Deals deals,
      int length,
      ByteSequenceWriter hands,
      ByteSequenceWriter others,
      BitWriter out) {
    int form = deals.literalForm;
    byte[] literals = literals(found, form).array();
    SegmentKind.DEALT.writeId(out);
    MatchesSegment.writeFields(
        form,
        found,
        length,
        (unused, start, end, to) ->
            deals.literals.write(literals, deals.ofLiterals(form), end, deals.scratch, hands, to),
        (tokens, start, end, to) ->
            deals.tokens.write(tokens, deals.ofTokens(), end, deals.scratch, others, to),
        others,
        out);
  }

  /** Tells whether a segment holds these literals and tokens. That takes none of its history. */
  public static boolean holds(
      BitReader in, SegmentDecoder decoder, MatchSequences found, Deals deals, byte[] room)
      throws HuffException {
    in.readByte();
    int form = in.readByte();
    for (int lengthOrCount = 0; lengthOrCount <= MatchSequence.ALL.size(); lengthOrCount++) {
      in.readVarint();
    }
    return new Deal().gives(in, decoder, literals(found, form), deals.ofLiterals(form), room)
        && new Deal().gives(in, decoder, found.get(MatchSequence.TOKENS), deals.ofTokens(), room);
  }

  private static BitWriter literals(MatchSequences found, int form) {
    return Objects.requireNonNull(found.literals((form & LiteralForm.RELATIVE) != 0));
  }

  static final class Reader implements SegmentReader {
    private final SegmentDecoder decoder;
    private final Account memory;
    private final List<Deal> deals = List.of(new Deal(), new Deal());

    Reader(SegmentDecoder decoder) {
      this.decoder = decoder;
      this.memory = decoder.budget.newAccount();
    }

    @Override
    public int read(BitReader in, byte[] out, int origin, int start, int end) throws HuffException {
      if (decoder.isVersion1) {
        throw new HuffUnsupportedException("version 1 has no dealt segments", in.offset());
      }
      memory.claim(CLAIM.bytes(), in.offset());
      return MatchesSegment.readerOf(decoder).read(in, out, origin, start, end, deals);
    }
  }
}
