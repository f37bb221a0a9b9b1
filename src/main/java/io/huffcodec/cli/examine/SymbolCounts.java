package io.huffcodec.cli.examine;

import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.PayloadLayout;
import io.huffcodec.huffman.header.LabelReader;
import io.huffcodec.huffman.header.LabelWriter;
import io.huffcodec.huffman.header.NumberLabels;
import io.huffcodec.model.alphabet.BitSymbols;
import io.huffcodec.model.alphabet.Vocabulary;
import io.huffcodec.model.alphabet.WordLabelReader;
import io.huffcodec.model.alphabet.WordTally;
import io.huffcodec.segment.Grain;
import io.huffcodec.segment.Reports;
import io.huffcodec.segment.SegmentDecoder;
import io.huffcodec.segment.SequenceWriter;
import io.huffcodec.segment.WritingStyle;
import io.huffcodec.support.memory.MemoryBudget;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.IntFunction;

/** How often each symbol occurs in a whole input. Symbols are numbered in ascending order. */
final class SymbolCounts {
  /** Symbols counted at a time: a multiple of 8, so that each batch is whole bytes. */
  private static final int BATCH = 1 << 15;

  final Alphabet alphabet;
  final long length;
  final long[] counts;
  final IntFunction<String> names;
  final LabelWriter labels;

  SymbolCounts(
      Alphabet alphabet,
      long length,
      long[] counts,
      IntFunction<String> names,
      LabelWriter labels) {
    this.alphabet = alphabet;
    this.length = length;
    this.counts = counts;
    this.names = names;
    this.labels = labels;
  }

  static SymbolCounts take(InputStream in, Alphabet alphabet) throws IOException {
    return switch (alphabet.kind()) {
      case AUTO, BYTES -> ofNumbers(in, Alphabet.BYTES, Byte.SIZE, Character::toString);
      case BITS ->
          ofNumbers(
              in, alphabet, alphabet.width(), symbol -> Reports.binary(symbol, alphabet.width()));
      case WORDS -> ofWords(in);
      case PLANES -> throw new IllegalArgumentException("planes have more than one code");
    };
  }

  private static SymbolCounts ofNumbers(
      InputStream in, Alphabet alphabet, int width, IntFunction<String> names) throws IOException {
    long[] counts = new long[1 << width];
    char[] symbols = new char[BATCH];
    byte[] buffer = new byte[BATCH / Byte.SIZE * width];
    long length = 0;
    for (int read = buffer.length; read == buffer.length; length += read) {
      read = in.readNBytes(buffer, 0, buffer.length);
      int count = BitSymbols.count(read, width);
      BitSymbols.split(buffer, 0, width, symbols, count);
      for (int i = 0; i < count; i++) {
        counts[symbols[i]]++;
      }
    }
    return new SymbolCounts(alphabet, length, counts, names, new NumberLabels().start(width));
  }

  private static SymbolCounts ofWords(InputStream in) throws IOException {
    WordTally tally = new WordTally();
    if (!tally.tryCount(in)) {
      throw new IOException(
          "too many distinct words for one code, which holds 65,536 words of 1 MiB in all;"
              + " explain a part of the input, or use --alphabet=bytes");
    }
    List<String> words = tally.words();
    long[] counts = words.stream().mapToLong(tally::countOf).toArray();
    SequenceWriter sequences =
        new SequenceWriter(new WritingStyle(HeaderFormat.AUTO, PayloadLayout.AUTO));
    return new SymbolCounts(
        Alphabet.WORDS, tally.length(), counts, words::get, tally.labels(sequences.at(Grain.FINE)));
  }

  int leftoverBits() {
    int width = alphabet.width();
    return width == 0 ? 0 : BitSymbols.leftoverBits((int) (length % width), width);
  }

  /** Returns a reader of what {@link #labels} writes, for one table. */
  LabelReader newLabelReader() {
    if (alphabet.kind() != Alphabet.Kind.WORDS) {
      return new NumberLabels().start(labels.width());
    }
    MemoryBudget budget = new MemoryBudget(MemoryBudget.NO_LIMIT);
    return new WordLabelReader(new Vocabulary(), new SegmentDecoder(null, budget, null), budget)
        .start(Vocabulary.MAX_BYTES);
  }
}
