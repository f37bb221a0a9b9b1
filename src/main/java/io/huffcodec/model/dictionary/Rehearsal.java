package io.huffcodec.model.dictionary;

import io.huffcodec.huffman.payload.Histogram;
import io.huffcodec.model.matches.HistorySearch;
import io.huffcodec.model.matches.Lookback;
import io.huffcodec.model.matches.MatchSequences;
import io.huffcodec.model.matches.Sequence;
import io.huffcodec.model.matches.ShortMatches;
import io.huffcodec.model.trained.Trainer;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;
import java.util.Arrays;
import java.util.List;

/**
 * Codes samples with some content as a writer would, for their size and the codes that suit them.
 */
final class Rehearsal {
  /** More of a sample says little more about its short matches. */
  static final int MAX_SAMPLE_BYTES = 16 << 10;

  /** Each symbol of the samples counts so many times, against the 2,048 of a stock code. */
  private static final int SAMPLE_WEIGHT = 16;

  private final Trainer[] counts = new Trainer[Sequence.ALL.size()];
  private long size;

  Rehearsal(Dictionary dictionary, List<byte[]> samples) {
    Arrays.setAll(counts, unused -> new Trainer());
    HistorySearch search = new HistorySearch(dictionary.content());
    Lookback found = new Lookback();
    MatchSequences sequences = new MatchSequences();
    BitWriter out = new BitWriter();
    for (byte[] sample : samples) {
      int length = Math.min(sample.length, MAX_SAMPLE_BYTES);
      byte[] window = Arrays.copyOf(sample, length + Bytes.SLACK);
      search.find(window, 0, length, length, found);
      out.seek(0);
      ShortMatches.write(dictionary.codes(), found.matches, window, 0, length, out);
      size += out.position();
      sequences.code(found.matches, window, 0, length);
      for (Sequence sequence : Sequence.ALL) {
        BitWriter symbols = sequences.get(sequence);
        for (int i = 0; i < symbols.position(); i++) {
          counts[sequence.index()].add(symbols.array()[i] & 0xFF, SAMPLE_WEIGHT);
        }
      }
      int endToken = ShortMatches.endToken(found.matches, 0, length);
      counts[Sequence.TOKENS.index()].add(endToken, SAMPLE_WEIGHT);
    }
  }

  long size() {
    return size;
  }

  /**
   * Returns five tables. They lean on the stock codes, so that a few samples cannot mislead them.
   */
  byte[] tables() {
    BitWriter out = new BitWriter();
    for (Sequence sequence : Sequence.ALL) {
      for (int symbol = 0; symbol < Histogram.SYMBOLS; symbol++) {
        counts[sequence.index()].add(symbol, StockCodes.CODES.weight(sequence, symbol));
      }
      counts[sequence.index()].writeCode(out);
    }
    return out.toByteArray();
  }
}
