package io.huffcodec.segment.choosing;

import io.huffcodec.segment.BitsSegment;
import io.huffcodec.segment.ColumnsSegment;
import io.huffcodec.segment.MatchesSegment;
import io.huffcodec.segment.PlanesSegment;
import io.huffcodec.segment.SegmentDecoder;
import io.huffcodec.segment.SortedSegment;
import io.huffcodec.segment.WordsSegment;
import io.huffcodec.support.memory.Claim;
import java.util.List;

/** The candidates that an effort can name. */
enum CandidateKind {
  /** Bytes as the default writes them. No effort goes without, so none is larger. */
  BYTES(BlockEncoder.PIECE, 0),
  MATCHES(BlockEncoder.PIECE, 0),

  /** Bytes, with the code changing more often. */
  FINE_BYTES(BlockEncoder.PIECE, 8192),
  DIFFERENCES(BlockEncoder.PIECE, 0),
  PLANES(BlockEncoder.PIECE, 256),
  WORDS(BlockEncoder.WIDE_PIECE, 1024),

  /** 16-bit symbols. */
  PAIRS(BlockEncoder.WIDE_PIECE, 4096),
  SORTED(BlockEncoder.WIDE_PIECE, 1024),
  COLUMNS(SegmentDecoder.MAX_LENGTH, 0),

  /** The winners among the kinds of a shorter span. */
  PIECES(SegmentDecoder.MAX_LENGTH, 0);

  /** The most bytes that it takes at once. The pieces are the same at every effort. */
  final int span;

  /** Fewer bytes cannot pay for its tables. */
  final int minLength;

  CandidateKind(int span, int minLength) {
    this.span = span;
    this.minLength = minLength;
  }

  /** Tells whether it is so intricate that its output is decoded before it is trusted. */
  boolean isChecked() {
    return this == COLUMNS || this == SORTED;
  }

  /** Tells whether its table takes a reader much memory. */
  boolean hasWideTable() {
    return this == WORDS || this == PAIRS;
  }

  /** Returns the most that a reader claims for what it writes in such blocks, beside sequences. */
  List<Claim> readerClaims(int blockSize, boolean sorts) {
    int length = Math.min(blockSize, span);
    return switch (this) {
      case BYTES, FINE_BYTES, PIECES -> List.of();
      case MATCHES -> MatchesSegment.claims(length);
      case DIFFERENCES, PLANES -> PlanesSegment.claims(length);
      case WORDS -> WordsSegment.claims(length);
      case PAIRS -> BitsSegment.claims(Character.SIZE, length);
      case SORTED -> SortedSegment.claims(length);
      case COLUMNS -> ColumnsSegment.claims(length, sorts);
    };
  }
}
