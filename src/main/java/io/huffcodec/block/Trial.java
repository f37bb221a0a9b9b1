package io.huffcodec.block;

import io.huffcodec.segment.Grain;
import io.huffcodec.segment.SequenceWriter;
import io.huffcodec.segment.TrainedSegment;
import io.huffcodec.segment.WritingStyle;
import io.huffcodec.trained.TrainedCode;

/** The candidates that an effort can name, in the order in which they are tried. */
enum Trial {
  /** It goes first, since on numbers the search for matches is slow and seldom wins. */
  DIFFERENCES,
  MATCHES,
  /** Bytes as the default writes them. No effort goes without, so none is larger. */
  BYTES,
  /** Bytes, with the code changing more often. */
  FINE_BYTES,
  PLANES,
  WORDS,
  /** 16-bit symbols. */
  PAIRS;

  /** Tells whether its table is so large that it takes several windows at once. */
  boolean isWide() {
    return this == WORDS || this == PAIRS;
  }

  Candidate newCandidate(EncoderSettings settings, SequenceWriter sequences) {
    WritingStyle style = settings.style();
    TrainedCode trained = settings.trained();
    return switch (this) {
      case DIFFERENCES -> new DifferencesCandidate(settings, sequences);
      case MATCHES -> new MatchesCandidate(settings.strategy(), sequences);
      case BYTES ->
          trained == null
              ? new BytesCandidate(sequences, Grain.FAST, 0)
              : Candidate.always(new TrainedSegment.Writer(style, trained));
      case FINE_BYTES -> new BytesCandidate(sequences, Grain.FINE, BytesCandidate.MIN_FINE_LENGTH);
      case PLANES -> new PlanesCandidate(sequences.at(Grain.FINE));
      case WORDS -> new WordsCandidate(style, sequences.at(Grain.FINE));
      case PAIRS -> new PairsCandidate(style, sequences.at(Grain.FINE));
    };
  }
}
