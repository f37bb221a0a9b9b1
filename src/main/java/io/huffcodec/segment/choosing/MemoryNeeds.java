package io.huffcodec.segment.choosing;

import io.huffcodec.format.Alphabet;
import io.huffcodec.model.columns.planning.ColumnEffort;
import io.huffcodec.model.matches.search.SearchStrategy;
import io.huffcodec.model.sorting.BlockSorter;
import io.huffcodec.model.sorting.SortedFormat;
import io.huffcodec.segment.BitsSegment;
import io.huffcodec.segment.PlanesSegment;
import io.huffcodec.segment.SequenceWriter;
import io.huffcodec.segment.WordsSegment;
import io.huffcodec.support.memory.Claim;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The memory that writing with some settings takes, and that reading the result takes. */
public final class MemoryNeeds {
  /** What building a code of 65,536 words or pairs takes. */
  private static final long WIDE_TABLE_BYTES = 20 << 20;

  /** What the search in a front takes, with the counts that deals are found by. */
  private static final long FRONT_AND_DEAL_BYTES = 12 << 20;

  private MemoryNeeds() {}

  /**
   * Returns the most that a reader claims for the segments, once for each of the large needs that
   * it does not meet together: wide tables, columns and sorting.
   */
  public static List<List<Claim>> toRead(EncoderSettings settings) {
    return Stream.<Predicate<CandidateKind>>of(
            CandidateKind::hasWideTable,
            CandidateKind.COLUMNS::equals,
            CandidateKind.SORTED::equals)
        .map(isLarge -> toRead(settings, isLarge))
        .toList();
  }

  private static List<Claim> toRead(EncoderSettings settings, Predicate<CandidateKind> isLarge) {
    int blockSize = settings.blockSize();
    Alphabet alphabet = settings.user.alphabet;
    List<Claim> claims = new ArrayList<>(SequenceWriter.readerClaims());
    claims.addAll(
        switch (alphabet.kind()) {
          case BITS -> BitsSegment.claims(alphabet.width(), blockSize);
          case WORDS -> WordsSegment.claims(blockSize);
          case PLANES -> PlanesSegment.claims(blockSize);
          case AUTO, BYTES -> List.of();
        });
    for (CandidateKind kind : settings.candidates()) {
      if (kind.span == BlockEncoder.PIECE || isLarge.test(kind)) {
        claims.addAll(kind.readerClaims(blockSize, settings.sortsInColumns()));
      }
    }
    return claims;
  }

  /** Returns a bound on the bytes that one more writing thread takes, with its blocks in flight. */
  public static long forWritingThread(EncoderSettings settings) {
    int blockSize = settings.blockSize();
    // Three blocks, each with its bytes and a body that may have grown to twice as many.
    long bytes = 9L * blockSize + (1 << 20);
    if (settings.hasFixedAlphabet()) {
      return bytes + 4L * blockSize + WIDE_TABLE_BYTES;
    }
    SearchStrategy search = settings.effort().strategy();
    ColumnEffort columns = settings.effort().columns();
    for (CandidateKind kind : settings.candidates()) {
      bytes +=
          switch (kind) {
            case WORDS -> WIDE_TABLE_BYTES;
            case DIFFERENCES -> search.mostBytes(BlockEncoder.PIECE, false) / 2;
            case MATCHES -> search.mostBytes(blockSize, settings.reach() > 0);
            case SORTED -> BlockSorter.mostBytes(Math.min(blockSize, SortedFormat.MAX_LENGTH));
            // Two copies of the block, its values and their ids, a column's trials, and the check.
            case COLUMNS ->
                13L * blockSize
                    + FRONT_AND_DEAL_BYTES
                    + columns.text().mostBytes(blockSize, false)
                    + columns.planes().mostBytes(1 << 17, false);
            default -> 0;
          };
    }
    return bytes;
  }
}
