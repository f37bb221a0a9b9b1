package io.huffcodec.segment.choosing;

import io.huffcodec.model.trained.TrainedCode;
import io.huffcodec.segment.BitsSegment;
import io.huffcodec.segment.Grain;
import io.huffcodec.segment.MatchesSegment;
import io.huffcodec.segment.PlanesSegment;
import io.huffcodec.segment.SequenceWriter;
import io.huffcodec.segment.TrainedSegment;
import io.huffcodec.segment.WordsSegment;
import io.huffcodec.segment.WritingStyle;
import io.huffcodec.support.memory.Claim;
import java.util.List;

/** The candidates that an effort can name, in the order in which they are tried. */
enum CandidateKind {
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

  /** Tells whether its table is so large that it takes several pieces at once. */
  boolean isWide() {
    return this == WORDS || this == PAIRS;
  }

  /** Returns the most that a reader claims for what it writes in such blocks, beside sequences. */
  List<Claim> readerClaims(int blockSize) {
    int length = Math.min(blockSize, isWide() ? BlockEncoder.WIDE_PIECE : BlockEncoder.PIECE);
    return switch (this) {
      case BYTES, FINE_BYTES -> List.of();
      case MATCHES -> MatchesSegment.claims(length);
      case DIFFERENCES, PLANES -> PlanesSegment.claims(length);
      case WORDS -> WordsSegment.claims(length);
      case PAIRS -> BitsSegment.claims(Character.SIZE, length);
    };
  }

  Candidate newCandidate(EncoderSettings settings, SequenceWriter sequences) {
    WritingStyle style = settings.style();
    TrainedCode trained = settings.user.trained;
    return switch (this) {
      case DIFFERENCES -> new DifferencesCandidate(settings, sequences);
      case MATCHES -> new MatchesCandidate(settings, sequences);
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
