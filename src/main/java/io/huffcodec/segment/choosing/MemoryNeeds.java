package io.huffcodec.segment.choosing;

import io.huffcodec.format.Alphabet;
import io.huffcodec.model.columns.planning.ColumnEffort;
import io.huffcodec.model.matches.search.SearchStrategy;
import io.huffcodec.model.sorting.BlockSorter;
import io.huffcodec.model.sorting.SortedFormat;
import io.huffcodec.segment.BitsSegment;
import io.huffcodec.segment.ColumnsSegment;
import io.huffcodec.segment.PlanesSegment;
import io.huffcodec.segment.SequenceWriter;
import io.huffcodec.segment.SortedSegment;
import io.huffcodec.segment.WordsSegment;
import io.huffcodec.support.memory.Claim;
import java.util.ArrayList;
import java.util.List;

/** The memory that writing with some settings takes, and that reading the result takes. */
public final class MemoryNeeds {
  /** What building a code of 65,536 words or pairs takes. */
  private static final long WIDE_TABLE_BYTES = 20 << 20;

  private MemoryNeeds() {}

  /**
   * Returns the most that a reader claims for the segments, once for each of the large needs that
   * it does not meet together: wide tables, columns and sorting.
   */
  public static List<List<Claim>> toRead(EncoderSettings settings) {
    List<Claim> sorted = new ArrayList<>(SequenceWriter.readerClaims());
    sorted.addAll(settings.sorts() ? SortedSegment.claims(settings.blockSize()) : List.of());
    return List.of(toRead(settings, false), toRead(settings, true), sorted);
  }

  private static List<Claim> toRead(EncoderSettings settings, boolean holdsColumns) {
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
    boolean isByColumn = holdsColumns && settings.hasColumns();
    for (CandidateKind kind : settings.candidates()) {
      claims.addAll(isByColumn && kind.isWide() ? List.of() : kind.readerClaims(blockSize));
    }
    claims.addAll(isByColumn ? ColumnsSegment.claims(blockSize, settings.sorts()) : List.of());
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
    if (settings.hasColumns()) {
      ColumnEffort effort = settings.columnEffort();
      // Two copies of the block, its values and their ids, and the trials of a column.
      bytes +=
          9L * blockSize + effort.text().mostBytes(blockSize) + effort.planes().mostBytes(1 << 17);
    }
    bytes +=
        settings.sorts() ? BlockSorter.mostBytes(Math.min(blockSize, SortedFormat.MAX_LENGTH)) : 0;
    SearchStrategy search = settings.strategy();
    for (CandidateKind kind : settings.candidates()) {
      bytes +=
          switch (kind) {
            case WORDS -> WIDE_TABLE_BYTES;
            case DIFFERENCES -> search.mostBytes(BlockEncoder.PIECE) / 2;
            case MATCHES -> search.mostBytes(blockSize);
            default -> 0;
          };
    }
    return bytes;
  }
}
