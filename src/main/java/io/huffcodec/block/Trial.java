package io.huffcodec.block;

import io.huffcodec.alphabet.ByteSequenceWriter;
import io.huffcodec.segment.WritingStyle;

/** The candidates that an effort can name. */
enum Trial {
  /** Bytes, with the code changing more often than by default. */
  FINE_BYTES(0),
  /** The planes that a sample suggests. */
  PLANES(0),
  WORDS(1),
  /** 16-bit symbols. */
  PAIRS(1);

  /** What it must save to be chosen, since it is slow to read. */
  final int minGainPercent;

  Trial(int minGainPercent) {
    this.minGainPercent = minGainPercent;
  }

  Candidate newCandidate(WritingStyle style, ByteSequenceWriter sequences) {
    return switch (this) {
      case FINE_BYTES ->
          (data, start, end, sizeToBeat, out) -> {
            sequences.write(data, start, end, out);
            return true;
          };
      case PLANES -> new PlanesCandidate(sequences);
      case WORDS -> new WordsCandidate(style, sequences);
      case PAIRS -> new PairsCandidate(style, sequences);
    };
  }
}
