package io.huffcodec.model.matches;

import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;

/** The deals of one segment's literals and tokens, and their contexts. It is reused. */
public final class Deals {
  public final Deal literals = new Deal();
  public final Deal tokens = new Deal();
  public int literalForm;

  public final BitWriter scratch = new BitWriter();

  // A context for each literal, of both kinds, and for each token.
  private byte[] bytesBefore = Empty.BYTES;
  private byte[] places = Empty.BYTES;
  private byte[] tokensBefore = Empty.BYTES;

  /** Takes the contexts of a segment, whose history starts at {@code origin}. */
  public void start(
      MatchSequences found, MatchList matches, byte[] data, int origin, int start, int end) {
    if (places.length < end - start) {
      places = new byte[Bytes.capacityFor(end - start)];
      bytesBefore = new byte[places.length];
      tokensBefore = new byte[places.length];
    }
    for (int i = 0, at = start, count = 0; i <= matches.size(); i++) {
      for (int stop = i < matches.size() ? matches.start(i) : end; at < stop; at++) {
        places[count] = (byte) ((at - start) & (LiteralForm.PLACES - 1));
        bytesBefore[count++] = at > origin ? data[at - 1] : 0;
      }
      at = i < matches.size() ? matches.end(i) : end;
    }
    BitWriter all = found.get(MatchSequence.TOKENS);
    System.arraycopy(all.array(), 0, tokensBefore, 1, all.position());
  }

  public byte[] ofLiterals(int form) {
    return (form & LiteralForm.BY_PLACE) != 0 ? places : bytesBefore;
  }

  public byte[] ofTokens() {
    return tokensBefore;
  }
}
