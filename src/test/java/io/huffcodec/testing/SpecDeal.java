package io.huffcodec.testing;

import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * A deal as the spec describes it, with no check, so that bad ones can be made.
 *
 * @param error is added to the count of the first hand
 */
public record SpecDeal(int hands, IntUnaryOperator map, int error) {
  public static final SpecDeal NONE = new SpecDeal(1, context -> 0);

  public SpecDeal(int hands, IntUnaryOperator map) {
    this(hands, map, 0);
  }

  /** Returns a dealt segment with stored sequences. */
  public static Wire segment(
      SpecMatches matches, boolean byPlace, SpecDeal literals, SpecDeal tokens) {
    Wire segment =
        Wire.of(0x0D, (matches.relative ? 1 : 0) + (byPlace ? 2 : 0))
            .varint(matches.given().length());
    Stream.of(
            matches.literals,
            matches.tokens,
            matches.runExtras,
            matches.lengthExtras,
            matches.offsetCodes)
        .forEach(sequence -> segment.varint(sequence.length()));
    segment.add(literals.of(matches.literals, byPlace ? matches.places : matches.bytesBefore));
    segment.add(tokens.of(matches.tokens, "\0" + matches.tokens));
    Stream.of(matches.runExtras, matches.lengthExtras, matches.offsetCodes)
        .forEach(sequence -> segment.add(Wire.stored(sequence)));
    return segment.add(matches.packedRawBits());
  }

  /** Returns the deal, whose map is runs, and then a stored segment for each hand. */
  private Wire of(CharSequence bytes, CharSequence contexts) {
    Wire deal = Wire.of(hands);
    for (int context = 1, start = 0; hands > 1 && context <= 256; context++) {
      if (context == 256 || map.applyAsInt(context) != map.applyAsInt(start)) {
        deal.u8(2).varint(context - start).u8(map.applyAsInt(start));
        start = context;
      }
    }
    Wire sequence = new Wire();
    for (int hand = 0; hand < hands; hand++) {
      StringBuilder held = new StringBuilder();
      for (int i = 0; i < bytes.length(); i++) {
        if (map.applyAsInt(contexts.charAt(i)) == hand) {
          held.append(bytes.charAt(i));
        }
      }
      if (hand < hands - 1) {
        deal.varint(held.length() + (hand == 0 ? error : 0));
      }
      sequence.add(Wire.stored(held));
    }
    return deal.add(sequence);
  }
}
