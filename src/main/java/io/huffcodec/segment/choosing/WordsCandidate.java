package io.huffcodec.segment.choosing;

import io.huffcodec.huffman.code.Entropy;
import io.huffcodec.huffman.code.Stripes;
import io.huffcodec.huffman.payload.OneStreamEncoder;
import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.model.alphabet.WordSymbols;
import io.huffcodec.segment.WordsSegment;
import io.huffcodec.segment.WritingStyle;
import io.huffcodec.support.bits.BitWriter;
import java.util.Arrays;

/**
 * Writes words where a sample says that they average 1.5 bytes, and that their codewords could win.
 */
final class WordsCandidate implements Candidate {
  /** Fewer bytes cannot pay for a vocabulary. */
  private static final int MIN_LENGTH = 1024;

  private final Stripes stripes = new Stripes(32, 1024);
  private final int[] counts = new int[4096];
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
    stripes.aim(start, end);
    Arrays.fill(counts, 0);
    int sampled = 0;
    for (int stripe = 0; stripe < stripes.count(); stripe++) {
      sampled += WordSymbols.tally(data, stripes.start(stripe), stripes.end(stripe), counts);
    }
    // The sample lacks the rare words and the vocabulary, so this errs on the low side.
    long bits = Entropy.payloadBits(counts, sampled, OneStreamEncoder.MAX_FAST_LENGTH);
    if (2 * stripes.sampled() < 3 * sampled || stripes.scale(bits) / Byte.SIZE > sizeToBeat) {
      return false;
    }
    words.write(data, start, end, out);
    return true;
  }
}
