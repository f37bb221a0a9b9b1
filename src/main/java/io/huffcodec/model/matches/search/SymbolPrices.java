package io.huffcodec.model.matches.search;

import static io.huffcodec.model.matches.MatchCodes.LENGTH_SHIFT;
import static io.huffcodec.model.matches.MatchCodes.LONG_EXTRA;
import static io.huffcodec.model.matches.MatchCodes.LONG_LENGTH;
import static io.huffcodec.model.matches.MatchCodes.LONG_RUN;
import static io.huffcodec.model.matches.MatchCodes.MIN_LENGTH;
import static io.huffcodec.model.matches.MatchCodes.NEW_OFFSET;
import static io.huffcodec.model.matches.MatchCodes.SOURCE_SHIFT;
import static io.huffcodec.model.matches.MatchCodes.lengthExtra;
import static io.huffcodec.model.matches.MatchCodes.offsetCode;
import static io.huffcodec.model.matches.MatchCodes.rawBits;
import static io.huffcodec.model.matches.MatchCodes.runExtra;
import static io.huffcodec.model.matches.MatchCodes.token;

import io.huffcodec.huffman.code.Entropy;
import io.huffcodec.huffman.payload.Layout;
import java.util.Arrays;

/** The expected code length of each symbol, learnt from the matches chosen so far. */
final class SymbolPrices {
  /** Prices are in sixteenths of a bit. */
  static final int BIT = 16;

  private static final int SYMBOLS = 256;

  /** Counts fade once they add up to more, so that prices follow the data. */
  private static final int MEMORY = 20_000;

  /** A symbol that was never seen is priced as if its count were 1 / UNSEEN_SHARE. */
  private static final int UNSEEN_SHARE = 4;

  /** A bit above the longest codeword, for the symbol's place in the table. */
  private static final int MAX_PRICE = (Layout.MAX_BYTE_CODE_LENGTH + 1) * BIT;

  /** Added to each match, since a parse with fewer is faster to read. It costs 0.2% of size. */
  private static final int MATCH_PENALTY = 2 * BIT;

  private static final int FIRST_SAMPLE = 2048;

  /** The counts and the prices of one sequence. */
  private static final class Code {
    final int[] counts = new int[SYMBOLS];
    final int[] prices = new int[SYMBOLS];

    /** Returns the price of all that was counted. */
    long update() {
      int total = 0;
      for (int count : counts) {
        total += count;
      }
      long all = Entropy.log2(UNSEEN_SHARE * total + SYMBOLS);
      long sum = 0;
      for (int i = 0; i < SYMBOLS; i++) {
        int price = toPrice(all - Entropy.log2(UNSEEN_SHARE * counts[i] + 1));
        prices[i] = Math.max(BIT, Math.min(price, MAX_PRICE));
        sum += (long) counts[i] * prices[i];
        counts[i] -= total > MEMORY ? counts[i] >>> 2 : 0;
      }
      return sum;
    }

    void countExtra(int value) {
      if (value >= 0) {
        counts[Math.min(value, LONG_EXTRA)]++;
      }
    }

    int extra(int value) {
      return value < 0 ? 0 : prices[Math.min(value, LONG_EXTRA)];
    }
  }

  private final Code literals = new Code();
  private final Code relativeLiterals = new Code();
  private final Code tokens = new Code();
  private final Code runExtras = new Code();
  private final Code lengthExtras = new Code();
  private final Code offsetCodes = new Code();
  private boolean relative;

  /**
   * By {@link #row} plus length: what a match pays for its token and its length, less what its
   * literals have paid of the token.
   */
  final int[] matches = new int[(NEW_OFFSET + 1) * (LONG_RUN + 1) * MatchTree.LONG_ENOUGH];

  // By the run in a token: how much dearer such tokens are than those with no literals.
  private final int[] runs = new int[LONG_RUN + 1];

  /** Starts from the bytes' own counts, and from a guess that short matches are the common ones. */
  void reset(byte[] data, int from, int to) {
    Arrays.fill(literals.counts, 0);
    Arrays.fill(relativeLiterals.counts, 0);
    for (int at = from; at < Math.min(to, from + FIRST_SAMPLE); at++) {
      literals.counts[data[at] & 0xFF]++;
      relativeLiterals.counts[at & 0xFF]++;
    }
    for (int i = 0; i < SYMBOLS; i++) {
      int size = (i & LONG_RUN) + ((i >>> LENGTH_SHIFT) & LONG_LENGTH);
      tokens.counts[i] = (i >>> SOURCE_SHIFT == NEW_OFFSET ? 32 : 12) / (3 + size);
      runExtras.counts[i] = 16 / (2 + i);
      lengthExtras.counts[i] = 16 / (4 + i);
      offsetCodes.counts[i] = i < 128 ? 1 : 0;
    }
    update();
  }

  private static int toPrice(long log) {
    return (int) ((log * BIT) >> Entropy.FRACTION_BITS);
  }

  void update() {
    long plain = literals.update();
    relative = LiteralForms.relativePays(relativeLiterals.update(), plain);
    tokens.update();
    runExtras.update();
    lengthExtras.update();
    offsetCodes.update();
    priceRuns();
    priceMatches();
  }

  private void priceRuns() {
    Arrays.fill(runs, 1);
    for (int token = 0; token < SYMBOLS; token++) {
      runs[token & LONG_RUN] += tokens.counts[token];
    }
    for (int run = LONG_RUN; run >= 0; run--) {
      runs[run] = toPrice(Entropy.log2(runs[0]) - Entropy.log2(runs[run]));
    }
  }

  private void priceMatches() {
    for (int source = 0; source <= NEW_OFFSET; source++) {
      for (int run = 0; run <= LONG_RUN; run++) {
        int row = row(run, source);
        for (int length = MIN_LENGTH; length < MatchTree.LONG_ENOUGH; length++) {
          int token = tokens.prices[token(run, length, source)] - runs[run];
          matches[row + length] = MATCH_PENALTY + token + lengthExtras.extra(lengthExtra(length));
        }
      }
    }
  }

  void countLiteral(int value, int base) {
    literals.counts[value & 0xFF]++;
    relativeLiterals.counts[(value - base) & 0xFF]++;
  }

  void countMatch(int run, int length, int source, int offset) {
    tokens.counts[token(run, length, source)]++;
    runExtras.countExtra(runExtra(run));
    lengthExtras.countExtra(lengthExtra(length));
    if (source == NEW_OFFSET) {
      offsetCodes.counts[offsetCode(offset, rawBits(offset))]++;
    }
  }

  int literal(int value, int base) {
    return relative
        ? relativeLiterals.prices[(value - base) & 0xFF]
        : literals.prices[value & 0xFF];
  }

  /** Returns what one more literal adds to the token and the extra of a run. */
  int longerRun(int run) {
    return run(run + 1) - run(run);
  }

  private int run(int run) {
    return runs[Math.min(run, LONG_RUN)] + runExtras.extra(runExtra(run));
  }

  int row(int run, int source) {
    return (source * (LONG_RUN + 1) + Math.min(run, LONG_RUN)) * MatchTree.LONG_ENOUGH;
  }

  int newOffset(int offset) {
    int bits = rawBits(offset);
    return offsetCodes.prices[offsetCode(offset, bits)] + bits * BIT;
  }
}
