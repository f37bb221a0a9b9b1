package io.huffcodec.model.matches.search;

import io.huffcodec.model.matches.Deal;
import io.huffcodec.model.matches.Deals;
import io.huffcodec.model.matches.LiteralForm;
import io.huffcodec.model.matches.MatchSequence;
import io.huffcodec.model.matches.MatchSequences;
import io.huffcodec.support.bits.BitWriter;

/** Chooses the contexts of a segment's literals, and the deals of those and its tokens. */
public final class DealFinder {
  public final Deals deals = new Deals();

  private final Dealer dealer;
  private final Deal rival = new Deal();
  private final LiteralForms forms = new LiteralForms();

  /** Takes how many rounds may go into each map. */
  public DealFinder(int rounds) {
    this.dealer = new Dealer(rounds);
  }

  /**
   * Finds deals for the finder's latest matches. Each costs the reader time, and so must save
   * {@code leastBytes}.
   *
   * @return whether any does
   */
  public boolean find(
      MatchFinder finder, MatchSequences found, byte[] data, int start, int end, int leastBytes) {
    deals.start(found, finder.matches(), data, finder.origin(), start, end);
    deals.literalForm = found.hasRelativeLiterals() ? LiteralForm.RELATIVE : 0;
    deals.literals.hands = 1;
    long leastBits = (long) Byte.SIZE * leastBytes;
    long toBeat = forms.codedBits(found.get(MatchSequence.LITERALS)) - leastBits;
    for (int form = 0;
        form <= (LiteralForm.RELATIVE | LiteralForm.BY_PLACE) && toBeat > 0;
        form++) {
      BitWriter literals = found.literals((form & LiteralForm.RELATIVE) != 0);
      long bits =
          literals == null
              ? toBeat
              : dealer.deal(literals.array(), deals.ofLiterals(form), literals.position(), rival);
      if (bits < toBeat && rival.hands > 1) {
        toBeat = bits;
        deals.literalForm = form;
        deals.literals.hands = rival.hands;
        System.arraycopy(rival.map, 0, deals.literals.map, 0, Deal.CONTEXTS);
      }
    }
    BitWriter tokens = found.get(MatchSequence.TOKENS);
    if (dealer.deal(tokens.array(), deals.ofTokens(), tokens.position(), deals.tokens)
        > forms.codedBits(tokens) - leastBits) {
      deals.tokens.hands = 1;
    }
    return deals.literals.hands > 1 || deals.tokens.hands > 1;
  }
}
