package io.huffcodec.block;

import io.huffcodec.alphabet.ByteSequenceWriter;
import io.huffcodec.alphabet.WordSymbols;
import io.huffcodec.bits.BitWriter;
import io.huffcodec.segment.WordsSegment;
import io.huffcodec.segment.WritingStyle;

/** Writes words where a sample has letters or runs enough for them to average 1.5 bytes. */
final class WordsCandidate implements Candidate {
  private final WordsSegment.Writer words;

  WordsCandidate(WritingStyle style, ByteSequenceWriter sequences) {
    this.words = new WordsSegment.Writer(style, sequences);
  }

  @Override
  public boolean tryWrite(byte[] data, int start, int end, int sizeToBeat, BitWriter out) {
    int length = end - start;
    int sampledBytes = 0;
    int sampledWords = 0;
    for (int from = 0; from < length; from += Stripes.stride(length)) {
      int to = Stripes.end(from, length);
      sampledBytes += to - from;
      sampledWords += WordSymbols.countWords(data, start + from, start + to);
    }
    if (2 * sampledBytes < 3 * sampledWords) {
      return false;
    }
    words.write(data, start, end, out);
    return true;
  }
}
