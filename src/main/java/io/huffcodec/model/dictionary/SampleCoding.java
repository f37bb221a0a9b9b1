package io.huffcodec.model.dictionary;

import io.huffcodec.huffman.payload.Histogram;
import io.huffcodec.model.matches.MatchSequence;
import io.huffcodec.model.matches.MatchSequences;
import io.huffcodec.model.matches.ShortMatches;
import io.huffcodec.model.matches.search.HistoryMatches;
import io.huffcodec.model.matches.search.HistorySearch;
import io.huffcodec.model.trained.TableTrainer;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;
import java.util.Arrays;
import java.util.List;

/**
 * Codes samples with some content as a writer would, for their size and the codes that suit them.
 */
final class SampleCoding {
  /** More of a sample says little more about its short matches. */
  static final int MAX_SAMPLE_BYTES = 16 << 10;

  /** Each symbol of the samples counts 16 times, while a stock code's weights add up to 2,048. */
  private static final int SAMPLE_WEIGHT = 16;

  private final TableTrainer[] counts = new TableTrainer[MatchSequence.ALL.size()];
  private long size;

  SampleCoding(Dictionary dictionary, List<byte[]> samples) {
    Arrays.setAll(counts, unused -> new TableTrainer());
    HistorySearch search = new HistorySearch(dictionary.positions());
    HistoryMatches found = new HistoryMatches();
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
      for (MatchSequence sequence : MatchSequence.ALL) {
        BitWriter symbols = sequences.get(sequence);
        for (int i = 0; i < symbols.position(); i++) {
          counts[sequence.index()].add(symbols.array()[i] & 0xFF, SAMPLE_WEIGHT);
        }
      }
      int endToken = ShortMatches.endToken(found.matches, 0, length);
      counts[MatchSequence.TOKENS.index()].add(endToken, SAMPLE_WEIGHT);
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
    for (MatchSequence sequence : MatchSequence.ALL) {
      for (int symbol = 0; symbol < Histogram.SYMBOLS; symbol++) {
        counts[sequence.index()].add(symbol, StockCodes.CODES.weight(sequence, symbol));
      }
      counts[sequence.index()].writeCode(out);
    }
    return out.toByteArray();
  }
}
