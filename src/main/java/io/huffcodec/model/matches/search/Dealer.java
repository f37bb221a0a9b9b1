package io.huffcodec.model.matches.search;

import io.huffcodec.huffman.code.Entropy;
import io.huffcodec.huffman.payload.Histogram;
import io.huffcodec.huffman.payload.Layout;
import io.huffcodec.model.matches.Deal;
import io.huffcodec.support.bits.Bits;
import java.util.Arrays;

/**
 * Finds a good map from contexts to hands. Each context goes to the hand whose code suits it best,
 * in a few rounds, and then hands are joined while that saves a table. It is reused.
 */
final class Dealer {
  private static final int SYMBOLS = Histogram.SYMBOLS;
  private static final int HANDS = Deal.MAX_HANDS;

  /** A hand's count and the fields of its segment, and something for the reader's time. */
  private static final int HAND_BITS = 200;

  /** A hand cannot repay its table on fewer bytes. */
  private static final int BYTES_FOR_A_HAND = 512;

  private static final int PRICE_SHIFT = Entropy.FRACTION_BITS - 4;

  /** By context and symbol. All zeros between calls. */
  private final int[] counts = new int[Deal.CONTEXTS * SYMBOLS];

  /** The indexes of the counts that are not zero, in order, and where each context's start. */
  private final char[] used = new char[counts.length + 1];

  private final int[] firstUsed = new int[Deal.CONTEXTS + 1];

  /** Each is a context's total, above the context. */
  private final int[] byTotal = new int[Deal.CONTEXTS];

  private final int[][] held = new int[HANDS][SYMBOLS];
  private final int[] totals = new int[HANDS];
  private final int[] prices = new int[SYMBOLS * HANDS];
  private final int[] costs = new int[HANDS];
  private final int[] joined = new int[SYMBOLS];
  private final long[][] joinedBits = new long[HANDS][HANDS];
  private final int rounds;

  Dealer(int rounds) {
    this.rounds = rounds;
  }

  /** Fills in a deal, and returns the bits that it and its hands would take. */
  long deal(byte[] bytes, byte[] contexts, int count, Deal deal) {
    count(bytes, contexts, count);
    int hands = 0;
    Arrays.fill(deal.map, (byte) -1);
    for (int most = Math.min(1 + count / BYTES_FOR_A_HAND, HANDS); hands < most; hands++) {
      deal.map[byTotal[Deal.CONTEXTS - 1 - hands] & 0xFF] = (byte) hands;
    }
    for (int round = 0; round < rounds; round++) {
      tally(deal.map, hands);
      assign(deal.map, hands);
    }
    tally(deal.map, hands);
    for (int i = 0; i < firstUsed[Deal.CONTEXTS]; i++) {
      counts[used[i]] = 0;
    }
    return join(deal, hands);
  }

  private void count(byte[] bytes, byte[] contexts, int count) {
    Arrays.fill(byTotal, 0);
    for (int i = 0; i < count; i++) {
      counts[((contexts[i] & 0xFF) << Byte.SIZE) | (bytes[i] & 0xFF)]++;
      byTotal[contexts[i] & 0xFF] += Deal.CONTEXTS;
    }
    int found = 0;
    for (int context = 0; context < Deal.CONTEXTS; context++) {
      for (int at = context * SYMBOLS, end = byTotal[context] == 0 ? 0 : at + SYMBOLS;
          at < end;
          at++) {
        used[found] = (char) at;
        found += -counts[at] >>> 31;
      }
      firstUsed[context + 1] = found;
      byTotal[context] += context;
    }
    Arrays.sort(byTotal);
  }

  private void tally(byte[] map, int hands) {
    for (int hand = 0; hand < hands; hand++) {
      Arrays.fill(held[hand], 0);
      totals[hand] = 0;
    }
    for (int i = 0; i < firstUsed[Deal.CONTEXTS]; i++) {
      int hand = map[used[i] >>> Byte.SIZE];
      if (hand >= 0) {
        held[hand][used[i] & 0xFF] += counts[used[i]];
        totals[hand] += counts[used[i]];
      }
    }
  }

  private void assign(byte[] map, int hands) {
    for (int hand = 0; hand < hands; hand++) {
      // A symbol that a hand lacks counts as a quarter of one.
      long all = Entropy.log2(4 * totals[hand] + SYMBOLS);
      for (int symbol = 0; symbol < SYMBOLS; symbol++) {
        prices[symbol * HANDS + hand] =
            (int) ((all - Entropy.log2(4 * held[hand][symbol] + 1)) >> PRICE_SHIFT);
      }
    }
    for (int context = 0; context < Deal.CONTEXTS; context++) {
      Arrays.fill(costs, 0);
      for (int i = firstUsed[context]; i < firstUsed[context + 1]; i++) {
        int count = counts[used[i]];
        int row = (used[i] & 0xFF) * HANDS;
        for (int hand = 0; hand < HANDS; hand++) {
          costs[hand] += count * prices[row + hand];
        }
      }
      int best = 0;
      for (int hand = 1; hand < hands; hand++) {
        best = costs[hand] < costs[best] ? hand : best;
      }
      map[context] = (byte) best;
    }
  }

  /** Joins the two hands that gain most by it, until no two do. */
  private long join(Deal deal, int dealt) {
    int hands = dealt;
    for (int hand = 0; hand < hands; hand++) {
      measure(hand, hand + 1);
    }
    while (true) {
      int kept = 0;
      int dropped = 0;
      long bestGain = 0;
      for (int one = 0; one < hands; one++) {
        for (int other = 0; other < one; other++) {
          long gain = joinedBits[one][one] + joinedBits[other][other] - joinedBits[one][other];
          if (gain > bestGain) {
            bestGain = gain;
            kept = other;
            dropped = one;
          }
        }
      }
      if (bestGain == 0) {
        break;
      }
      hands--;
      pour(dropped, kept, deal.map);
      if (dropped < hands) {
        pour(hands, dropped, deal.map);
        measure(dropped, hands);
      }
      measure(kept, hands);
    }
    deal.hands = hands;
    long bits = hands == 1 ? 0 : (long) Deal.CONTEXTS * Bits.width(hands - 1);
    for (int hand = 0; hand < hands; hand++) {
      bits += joinedBits[hand][hand];
    }
    return bits;
  }

  private void pour(int from, int to, byte[] map) {
    for (int i = 0; i < SYMBOLS; i++) {
      held[to][i] += held[from][i];
      held[from][i] = 0;
      map[i] = map[i] == from ? (byte) to : map[i];
    }
    totals[to] += totals[from];
    totals[from] = 0;
  }

  /** Notes what a hand takes by itself, and together with each of the first {@code hands}. */
  private void measure(int hand, int hands) {
    for (int other = 0; other < hands; other++) {
      int share = other == hand ? 0 : 1;
      for (int symbol = 0; symbol < SYMBOLS; symbol++) {
        joined[symbol] = held[hand][symbol] + share * held[other][symbol];
      }
      int total = totals[hand] + share * totals[other];
      joinedBits[hand][other] =
          HAND_BITS + Entropy.codedBits(joined, total, Layout.MAX_BYTE_CODE_LENGTH);
      joinedBits[other][hand] = joinedBits[hand][other];
    }
  }
}
