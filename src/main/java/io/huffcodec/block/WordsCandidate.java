package io.huffcodec.block;

import io.huffcodec.alphabet.ByteSequenceWriter;
import io.huffcodec.alphabet.WordSymbols;
import io.huffcodec.bits.BitWriter;
import io.huffcodec.segment.WordsSegment;
import io.huffcodec.segment.WritingStyle;

/** Writes words where a sample has letters or runs enough for them to average 1.5 bytes. */
final class WordsCandidate implements Candidate {
  /** Fewer bytes cannot pay for a vocabulary. */
  private static final int MIN_LENGTH = 1024;

  /** Prose takes 8 to 10, and even a table of numbers takes more than this. */
  private static final int LEAST_BITS_PER_WORD = 4;

  private final WordsSegment.Writer words;

  WordsCandidate(WritingStyle style, ByteSequenceWriter sequences) {
    this.words = new WordsSegment.Writer(style, sequences);
  }

  @Override
  public boolean tryWrite(byte[] data, int start, int end, int sizeToBeat, BitWriter out) {
    int length = end - start;
    if (length < MIN_LENGTH) {
      return false;
    }
    int sampledWords = 0;
    for (int from = 0; from < length; from += Stripes.stride(length)) {
      sampledWords += WordSymbols.countWords(data, start + from, start + Stripes.end(from, length));
    }
    long count = Stripes.scale(sampledWords, length);
    if (2L * length < 3 * count || count * LEAST_BITS_PER_WORD / 8 > sizeToBeat) {
      return false;
    }
    words.write(data, start, end, out);
    return true;
  }
}
